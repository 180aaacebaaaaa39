package tetra.evaluator.smile.builtin;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.text.Location;

/**
 * The result of {@code #} where {@code ::} takes it at once, so that no pair needs to be stored.
 */
public record ZippedRows(Object left, Object right) {
  /**
   * The {@code #} that gives the data of a {@code ::}, if one does and its rows are each of one
   * type.
   */
  public static Term.@Nullable Apply zipBefore(Term.Apply each) {
    return each.operation() instanceof Operation.Each
            && each.data() instanceof Term.Apply zip
            && zip.function() instanceof Term.Literal
            && zip.operation() instanceof Operation.Primitive primitive
            && primitive.signature().form() == Signature.Form.ROWS
        ? zip
        : null;
  }

  /** Takes the data of {@code #}. */
  public static ZippedRows of(Context context, int depth, Object rows, Location place) {
    Object left = context.open(Rows.at(rows, 0), depth);
    Object right = context.open(Rows.at(rows, 1), depth);
    if (Rows.length(left) != Rows.length(right)) {
      throw RuntimeErrors.of(place, "size.rows", Rows.length(left), Rows.length(right));
    }
    return new ZippedRows(Rows.array(left), Rows.array(right));
  }

  public int length() {
    return Rows.length(left);
  }

  public Object at(int i) {
    return left instanceof int[] a && right instanceof int[] b
        ? new int[] {a[i], b[i]}
        : new Object[] {Rows.at(left, i), Rows.at(right, i)};
  }
}
