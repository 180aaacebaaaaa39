package tetra.evaluator.smile.interpret;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;

/** The calls that are the last thing a function does, and the terms that lead to them. */
public final class TailPositions {
  private final Set<Term> onTheWay = Collections.newSetFromMap(new IdentityHashMap<>(4));
  final List<Operation> calls = new ArrayList<>();

  TailPositions(Routine routine) {
    Routine.Body body = routine.body();
    if (body != null && Interpreter.isFunction(routine)) {
      search(body.term(), false);
    }
  }

  /** Whether it is a tail call, or holds one. */
  public boolean leadsToCall(Term term) {
    return onTheWay.contains(term);
  }

  private boolean search(Term term, boolean opened) {
    boolean found = false;
    if (term instanceof Term.Open || (opened && term instanceof Term.Delay)) {
      found = search(term.parts().get(0), true);
    } else if (term instanceof Term.Block block && endsWithResult(block)) {
      found = search(lastStep(block).value(), opened);
    } else if (opened && isBranching(term)) {
      for (Term member : ((Term.Apply) term).data().parts()) {
        found |= member instanceof Term.Delay && search(member, true);
      }
    } else if (term instanceof Term.Apply apply && isCall(apply.operation())) {
      calls.add(apply.operation());
      found = true;
    }
    if (found) {
      onTheWay.add(term);
    }
    return found;
  }

  private static boolean isCall(Operation operation) {
    return operation instanceof Operation.CallValue
        || (operation instanceof Operation.Call call && call.callee().body() != null);
  }

  public static boolean endsWithResult(Term.Block block) {
    return block.result() instanceof Term.Local result
        && lastStep(block).targets().stream()
            .anyMatch(target -> target.slot() == result.variable().slot());
  }

  public static Term.Step lastStep(Term.Block block) {
    return block.steps().get(block.steps().size() - 1);
  }

  /** Whether it selects from a row that is written out in its place. */
  public static boolean isBranching(Term term) {
    return term instanceof Term.Apply apply
        && apply.operation() instanceof Operation.Select
        && apply.data() instanceof Term.Display row
        && row.type().isRow();
  }
}
