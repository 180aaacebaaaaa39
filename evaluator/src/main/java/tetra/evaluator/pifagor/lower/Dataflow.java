package tetra.evaluator.pifagor.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.interpret.Nodes;
import tetra.evaluator.pifagor.interpret.Variable;
import tetra.parser.pifagor.builtin.Builtin;

/** What a node reads and writes, and from that, which nodes can run side by side. */
final class Dataflow {
  private final Set<Variable> reads = new LinkedHashSet<>();
  private final Set<Variable> writes = new HashSet<>();

  private Dataflow(Node node) {
    visit(node);
    reads.removeAll(writes);
  }

  /** The variables that it reads and does not bind itself. */
  static List<Variable> inputsOf(Node node) {
    return List.copyOf(new Dataflow(node).reads);
  }

  /** Whether the nodes are independent, and at least two of them may take long. */
  static boolean worthForking(List<Node> nodes) {
    return countLong(nodes) > 1 && endOfIndependentRun(nodes, 0) == nodes.size();
  }

  /** The statements, with each run of them that is worth forking made one node. */
  static List<Node> grouped(List<Node> statements) {
    if (countLong(statements) < 2) {
      return statements;
    }
    List<Node> grouped = new ArrayList<>();
    for (int start = 0, end; start < statements.size(); start = end) {
      end = mayTakeLong(statements.get(start)) ? endOfIndependentRun(statements, start) : start + 1;
      List<Node> run = List.copyOf(statements.subList(start, end));
      grouped.addAll(countLong(run) > 1 ? List.of(new Node.Together(run)) : run);
    }
    return grouped;
  }

  private static int endOfIndependentRun(List<Node> nodes, int start) {
    Set<Variable> written = new HashSet<>();
    for (int i = start; i < nodes.size(); i++) {
      Dataflow flow = new Dataflow(nodes.get(i));
      if (!Collections.disjoint(written, flow.reads)) {
        return i;
      }
      written.addAll(flow.writes);
    }
    return nodes.size();
  }

  private static int countLong(List<Node> nodes) {
    int count = 0;
    for (int i = 0; nodes.size() > 1 && i < nodes.size(); i++) {
      count += mayTakeLong(nodes.get(i)) ? 1 : 0;
    }
    return count;
  }

  private static boolean mayTakeLong(Node node) {
    if ((node instanceof Node.Apply apply && mayBeUserCode(apply.function()))
        || (node instanceof Node.Guarded guarded && mayBeUserCode(guarded.function()))) {
      return true;
    }
    for (Node part : Nodes.parts(node)) {
      boolean inPlace = node instanceof Node.Branch && part instanceof Node.Defer;
      if (mayTakeLong(inPlace ? ((Node.Defer) part).unit().body() : part)) {
        return true;
      }
    }
    return false;
  }

  /** A function that is computed on the spot is nearly always a position or a condition. */
  private static boolean mayBeUserCode(Node function) {
    if (function instanceof Node.Literal literal) {
      return Nodes.callsUserCode(literal.value());
    }
    return !(function instanceof Node.Apply apply
        && apply.function() instanceof Node.Literal literal
        && literal.value() instanceof Builtin);
  }

  private void visit(Node node) {
    if (node instanceof Node.Read read) {
      reads.add(read.variable());
    } else if (node instanceof Node.Let let) {
      writes.add(let.variable());
    } else if (node instanceof Node.Defer defer) {
      reads.addAll(defer.unit().captures());
    } else if (node instanceof Node.Guarded guarded) {
      reads.addAll(guarded.handler().captures());
    } else if (node instanceof Node.Lambda lambda) {
      reads.addAll(lambda.sources());
    }
    for (Node part : Nodes.parts(node)) {
      visit(part);
    }
  }
}
