package tetra.evaluator.pifagor.interpret;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.builtin.Arithmetic;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.NamedValue;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.RepeatedList;
import tetra.parser.pifagor.builtin.Builtin;

/** Questions about nodes. */
public final class Nodes {
  private Nodes() {}

  /** The direct parts, not looking inside other units. */
  public static List<Node> parts(Node node) {
    if (node instanceof Node.Apply apply) {
      return List.of(apply.argument(), apply.function());
    }
    if (node instanceof Node.ListOf list) {
      return list.items();
    }
    if (node instanceof Node.Let let) {
      return List.of(let.value());
    }
    if (node instanceof Node.Open open) {
      return List.of(open.value());
    }
    if (node instanceof Node.Sequence sequence) {
      return joined(sequence.statements(), sequence.result());
    }
    if (node instanceof Node.Branch branch) {
      return joined(branch.items(), branch.selector());
    }
    if (node instanceof Node.Guarded guarded) {
      return List.of(guarded.argument(), guarded.function());
    }
    if (node instanceof Node.Reported reported) {
      return List.of(reported.value());
    }
    return node instanceof Node.Together together ? together.statements() : List.of();
  }

  private static List<Node> joined(List<Node> nodes, Node last) {
    List<Node> all = new ArrayList<>(nodes);
    all.add(last);
    return all;
  }

  /** Whether running the node can reach a place that forks. */
  static boolean forks(Node node) {
    if (node instanceof Node.Together || (node instanceof Node.ListOf list && list.forks())) {
      return true;
    }
    for (Node part : parts(node)) {
      boolean inPlace =
          node instanceof Node.Branch && part instanceof Node.Defer defer && defer.unit().forks();
      if (inPlace || forks(part)) {
        return true;
      }
    }
    return false;
  }

  /** The operator that the function is, or those of a list of nothing else. */
  public static List<Builtin> operatorsIn(Object function) {
    DataList members = function instanceof DataList list ? list : new RepeatedList(function, 1);
    members = function instanceof ParallelList list ? list.elements : members;
    List<Builtin> found = new ArrayList<>();
    for (int i = 0; i < members.size; i++) {
      if (!(members.get(i) instanceof Builtin member
          && (Arithmetic.isOperator(member) || Comparisons.isOperator(member)))) {
        return List.of();
      }
      found.add(member);
    }
    return found;
  }

  /** Of {@code pair:%:1} or {@code pair:%:2}, the division; otherwise null. */
  public static Node.@Nullable Apply divisionIn(Node.Apply apply) {
    return apply.function() instanceof Node.Literal selector
            && selector.value() instanceof Integer position
            && (position == 1 || position == 2)
            && apply.argument() instanceof Node.Apply inner
            && inner.function() instanceof Node.Literal operator
            && operator.value() == Builtin.DIVMOD
        ? inner
        : null;
  }

  /** Whether applying the value may run a user's code. */
  public static boolean callsUserCode(Object function) {
    DataList members = function instanceof ParallelList list ? list.elements : DataLists.EMPTY;
    members = function instanceof DataList list ? list : members;
    for (int i = 0; !members.holdsInts() && i < members.size; i++) {
      if (members.get(i) instanceof NamedValue) {
        return true;
      }
    }
    return function instanceof NamedValue;
  }
}
