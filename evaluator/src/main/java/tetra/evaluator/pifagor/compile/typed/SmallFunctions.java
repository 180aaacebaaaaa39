package tetra.evaluator.pifagor.compile.typed;

import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.interpret.Nodes;

/** Finds the functions that are worth compiling in the place of a call. */
final class SmallFunctions {
  private static final int MAX_NODES = 100;

  private SmallFunctions() {}

  /** Whether the function is short, and does not name itself. */
  static boolean includes(CodeUnit unit) {
    return size(unit.body(), unit) <= MAX_NODES;
  }

  private static int size(Node node, CodeUnit unit) {
    if (node instanceof Node.Literal) {
      return TailCalls.calleeOf(node) == unit ? MAX_NODES + 1 : 1;
    }
    int size = node instanceof Node.Defer defer ? size(defer.unit().body(), unit) : 1;
    for (Node part : Nodes.parts(node)) {
      size += size(part, unit);
    }
    return size;
  }
}
