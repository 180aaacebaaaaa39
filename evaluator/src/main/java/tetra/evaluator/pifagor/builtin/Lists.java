package tetra.evaluator.pifagor.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.PairList;
import tetra.evaluator.pifagor.value.RepeatedList;
import tetra.evaluator.pifagor.value.Signal;

/** Selectors, {@code ?}, {@code #} and {@code dup}. */
public final class Lists {
  /** Fewer pairs than this are as cheap to build at once. */
  private static final int WORTH_DEFERRING = 4;

  private Lists() {}

  public static Object select(DataList list, int position, Budget budget) {
    if (position > list.size || position < -list.size) {
      return BuiltinError.OUT_OF_BOUNDS;
    }
    if (position >= 0) {
      return position == 0 ? Signal.PLAIN : list.get(position - 1);
    }
    DataList rest = without(list, -position - 1, budget);
    return list instanceof AsyncList ? AsyncList.of(rest) : rest;
  }

  private static DataList without(DataList list, int index, Budget budget) {
    if (index == 0) {
      return list.slice(1, list.size);
    }
    if (index == list.size - 1) {
      return list.slice(0, index);
    }
    return DataLists.join(list.slice(0, index), list.slice(index + 1, list.size), budget);
  }

  /** The elements at positions {@code low} to {@code high}, or null if a selector would fail. */
  public static @Nullable DataList between(@Nullable Object argument, int low, int high) {
    if (argument instanceof DataList list && low >= 1 && low <= high && high <= list.size) {
      return list.slice(low - 1, high);
    }
    return null;
  }

  public static Object choose(DataList conditions, Budget budget) {
    ListBuilder positions = new ListBuilder(budget, 1, true);
    for (int i = 0; i < conditions.size; i++) {
      if (!(conditions.get(i) instanceof Boolean truth)) {
        return BuiltinError.WRONG_ARGUMENT;
      }
      if (truth) {
        positions.addInt(i + 1);
      }
      budget.check();
    }
    return positions.size() == 0 ? Signal.NO_CHOICE : positions.toParallelList();
  }

  public static Object duplicate(DataList pair) {
    if (pair.size != 2 || !(pair.get(1) instanceof Integer count)) {
      return BuiltinError.WRONG_ARGUMENT;
    }
    return count < 0 ? BuiltinError.OUT_OF_BOUNDS : new RepeatedList(pair.get(0), count);
  }

  public static Object transpose(DataList matrix, Budget budget) {
    if (matrix instanceof PairList pairs && pairs.size > 0) {
      return DataLists.pair(pairs.lefts.slice(0, pairs.size), pairs.rights.slice(0, pairs.size));
    }
    if (matrix.size == 2
        && matrix.get(0) instanceof DataList lefts
        && matrix.get(1) instanceof DataList rights
        && pairUpLater(lefts, rights)) {
      return new PairList(lefts, rights);
    }
    List<DataList> rows = new ArrayList<>();
    for (int i = 0; i < matrix.size; i++) {
      if (!(matrix.get(i) instanceof DataList row)) {
        return BuiltinError.WRONG_ARGUMENT;
      }
      if (row.size > 0) {
        rows.add(row);
      }
      budget.check();
    }
    return columnsOf(rows, budget);
  }

  /** Pairs of deferred pairs are built at once, or taking an element could take any time. */
  private static boolean pairUpLater(DataList lefts, DataList rights) {
    return lefts.size == rights.size
        && lefts.size >= WORTH_DEFERRING
        && !lefts.buildsElements()
        && !rights.buildsElements();
  }

  private static DataList columnsOf(List<DataList> rows, Budget budget) {
    ListBuilder columns = new ListBuilder(budget, rows.isEmpty() ? 0 : rows.get(0).size, true);
    for (int index = 0, unfinished = rows.size(); unfinished > 0; index++) {
      ListBuilder column = new ListBuilder(budget, unfinished, true);
      int kept = 0;
      for (int i = 0; i < unfinished; i++) {
        DataList row = rows.get(i);
        column.add(row.get(index));
        if (index + 1 < row.size) {
          rows.set(kept++, row);
        }
      }
      unfinished = kept;
      columns.add(column.toDataList());
      budget.check();
    }
    return columns.toDataList();
  }
}
