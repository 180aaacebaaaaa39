package tetra.parser.smile.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowGraph.Kind;
import tetra.parser.model.capability.DataflowGraph.Node;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Turns a checked function into its information graph. */
public final class GraphBuilder {
  private final Source source;
  private final DataflowGraph graph;

  /** By the place of a variable's name, which a captured copy shares. */
  private final Map<Span, Node> bound = new HashMap<>();

  /** The writes to each storage so far, which a read of it waits for. */
  private final Map<Span, List<Node>> writes = new HashMap<>();

  public GraphBuilder(Source source, DataflowGraph graph) {
    this.source = source;
    this.graph = graph;
  }

  public Node function(String title, Routine function, Span extent) {
    graph.add(Kind.FUNCTION, title, source.at(extent));
    Routine.Body body = function.body();
    if (body == null) {
      return graph.close("return", List.of());
    }
    Variable whole = body.whole();
    if (whole.type() != Type.SIGNAL || !whole.name().equals("_")) {
      String label = body.elements().isEmpty() ? whole.name() : source.text(whole.span());
      Node argument = graph.add(Kind.PARAMETER, label, source.at(whole.span()));
      bound.put(whole.span(), argument);
      for (Variable part : body.elements()) {
        bound.put(
            part.span(),
            graph.add(Kind.PARAMETER, part.name(), source.at(part.span()), List.of(argument)));
      }
    }
    return graph.close("return", List.of(node(body.term())));
  }

  private Node node(Term term) {
    return graph.descend(() -> build(term));
  }

  private List<Node> nodes(List<Term> terms) {
    List<Node> nodes = new ArrayList<>();
    for (Term term : terms) {
      nodes.add(node(term));
    }
    return nodes;
  }

  private Node build(Term term) {
    Location place = source.at(term.span());
    if (term instanceof Term.Apply apply) {
      return application(apply);
    } else if (term instanceof Term.Block block) {
      return block(block);
    } else if (term instanceof Term.Open || term instanceof Term.Coerce) {
      return node(term.parts().get(0));
    } else if (term instanceof Term.Delay) {
      graph.add(Kind.DELAY, "", place);
      return graph.close("{ }", nodes(term.parts()));
    } else if (term instanceof Term.Closure closure && !isFixed(closure)) {
      return function("func", closure.function(), term.span());
    } else if (term instanceof Term.Display display
        && (display.members().size() <= DataflowGraph.MAX_SEPARATE_CONSTANTS
            || !isFixed(display))) {
      return graph.add(Kind.LIST, bracketsOf(display), place, nodes(display.members()));
    } else if (term instanceof Term.Slot slot) {
      return slot(slot);
    } else if (term instanceof Term.Local local && bound.containsKey(local.variable().span())) {
      return Objects.requireNonNull(bound.get(local.variable().span()));
    }
    // The signal that a body gives by default stands at its closing brace.
    boolean implied = term instanceof Term.Literal && term.type() == Type.SIGNAL;
    List<Node> size = term instanceof Term.NewStorage ? nodes(term.parts()) : List.of();
    return graph.add(Kind.CONSTANT, implied ? "!" : place.text(), place, size);
  }

  private String bracketsOf(Term.Display display) {
    String text = source.text(display.span());
    return text.endsWith("]")
        ? "[ ]"
        : text.endsWith("}") ? "queue{ }" : text.startsWith("vector") ? "vector( )" : "( )";
  }

  private Node block(Term.Block block) {
    for (Term.Step step : block.steps()) {
      Node value = node(step.value());
      for (Variable target : step.targets()) {
        bound.put(target.span(), value);
        if (!target.name().isEmpty() && !target.isStorage()) {
          value.names.add(target.name());
        }
      }
    }
    return node(block.result());
  }

  /** Reads a storage or, for a write, names the place in it. */
  private Node slot(Term.Slot slot) {
    Span storage = slot.storage().span();
    Node made = Objects.requireNonNull(bound.get(storage));
    if (slot.written() && slot.position() == null) {
      return made;
    }
    List<Node> inputs =
        new ArrayList<>(
            slot.written() ? List.of(made) : writes.getOrDefault(storage, List.of(made)));
    if (slot.position() != null && !isFixed(slot.position())) {
      inputs.add(node(slot.position()));
    }
    return graph.add(Kind.APPLICATION, source.text(slot.span()), source.at(slot.span()), inputs);
  }

  private Node application(Term.Apply apply) {
    Term callee = apply.function();
    Node data = node(apply.data());
    // A function that is known beforehand is written in the node, in place of a constant beside it.
    Node function = isFixed(callee) ? null : node(callee);
    boolean named = function == null || callee instanceof Term.Local || callee instanceof Term.Slot;
    String operator = apply.operation() instanceof Operation.Each ? "::" : ":";
    boolean isField =
        apply.operation() instanceof Operation.Field
            || apply.operation() instanceof Operation.Extract;
    String name = named ? source.text(callee.span()) : "";
    boolean isPath = isField && source.text().startsWith(".", callee.span().start() - 1);
    Node node =
        graph.add(
            Kind.APPLICATION,
            (isPath ? "." : operator) + name,
            source.at(apply.span()),
            List.of(data));
    if (function != null) {
      graph.connect(function, node, DataflowGraph.Input.FUNCTION);
    }
    for (Term target : callee instanceof Term.Display ? callee.parts() : List.of(callee)) {
      if (target instanceof Term.Slot slot && slot.written()) {
        writes.computeIfAbsent(slot.storage().span(), unused -> new ArrayList<>()).add(node);
      }
    }
    return node;
  }

  /** Whether it is made only of literals and of names from outside the graph. */
  private boolean isFixed(Term term) {
    if (term instanceof Term.Display || term instanceof Term.Open) {
      for (Term part : term.parts()) {
        if (!graph.descend(() -> isFixed(part))) {
          return false;
        }
      }
      return true;
    }
    return term instanceof Term.Literal
        || term instanceof Term.Constant
        || term instanceof Term.Invalid
        || (term instanceof Term.Closure closure
            && closure.function().kind() != Routine.Kind.FUNCTION_TERM);
  }
}
