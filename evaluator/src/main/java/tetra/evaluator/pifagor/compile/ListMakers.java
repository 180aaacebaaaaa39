package tetra.evaluator.pifagor.compile;

import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.interpret.Nodes;
import tetra.parser.pifagor.tree.ListKind;

/** Finds the small functions that give a data list, such as the next state of a loop. */
final class ListMakers {
  private static final int MAX_NODES = 80;

  private ListMakers() {}

  /** One that forks or reports must still be called, since only the interpreter does that. */
  static boolean isWorthInlining(CodeUnit unit) {
    Node result = unit.body() instanceof Node.Sequence sequence ? sequence.result() : unit.body();
    return result instanceof Node.ListOf list
        && list.kind() == ListKind.DATA
        && !unit.forks()
        && !unit.canBeWatched()
        && size(unit.body()) <= MAX_NODES;
  }

  private static int size(Node node) {
    int size = node instanceof Node.Defer defer ? size(defer.unit().body()) : 1;
    for (Node part : Nodes.parts(node)) {
      size += size(part);
    }
    return size;
  }
}
