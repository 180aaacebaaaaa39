package tetra.parser.pifagor.ide;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowGraph.Kind;
import tetra.parser.model.capability.DataflowGraph.Node;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Turns a function into its information graph. A name is no node, only a fork of an edge. */
public final class GraphBuilder {
  private final ResolvedText code;
  private final DataflowGraph graph;
  private final IdentityHashMap<Target, Node> bound = new IdentityHashMap<>();

  /** What the innermost function or block has bound as its result. */
  private @Nullable Node result;

  public GraphBuilder(ResolvedText code, DataflowGraph graph) {
    this.code = code;
    this.graph = graph;
  }

  public Node function(String title, Expr.Funcdef function, Span extent) {
    graph.add(Kind.FUNCTION, title, at(extent));
    Target parameter = function.parameter();
    if (parameter != null) {
      bound.put(parameter, graph.add(Kind.PARAMETER, parameter.name(), at(parameter.span())));
    }
    return graph.close("return", List.of(body(function.statements(), function)));
  }

  private Node body(List<Expr> statements, Expr owner) {
    Node outer = result;
    result = null;
    nodes(statements);
    Node own = result;
    result = outer;
    return own != null ? own : graph.add(Kind.CONSTANT, ".", at(Span.at(owner.span().end())));
  }

  private List<Node> nodes(List<Expr> expressions) {
    List<Node> nodes = new ArrayList<>();
    for (Expr expression : expressions) {
      nodes.add(node(expression));
    }
    return nodes;
  }

  private Node node(Expr expression) {
    return graph.descend(() -> build(expression));
  }

  private Node build(Expr expression) {
    Location place = at(expression.span());
    if (expression instanceof Expr.Apply apply) {
      return application(apply);
    }
    if (expression instanceof Expr.Bind bind) {
      return binding(bind);
    }
    if (expression instanceof Expr.Block block) {
      return body(block.statements(), block);
    }
    if (expression instanceof Expr.Funcdef function) {
      return function(function.typedef() ? "typedef" : "funcdef", function, function.span());
    }
    if (expression instanceof Expr.Brackets list
        && (list.items().size() <= DataflowGraph.MAX_SEPARATE_CONSTANTS || !isFixed(list))) {
      return list(list);
    }
    Node named = expression instanceof Expr.Name name ? sourceOf(name) : null;
    return named != null ? named : graph.add(Kind.CONSTANT, place.text(), place);
  }

  private Node list(Expr.Brackets list) {
    Location place = at(list.span());
    if (list.kind() == ListKind.DELAYED) {
      graph.add(Kind.DELAY, "", place);
      return graph.close("{ }", nodes(list.items()));
    }
    List<Node> items = nodes(list.items());
    if (list.kind() == ListKind.PARALLEL) {
      return items.size() == 1 ? items.get(0) : graph.add(Kind.LIST, "[ ]", place, items);
    }
    return graph.add(Kind.LIST, list.kind() == ListKind.DATA ? "( )" : "async( )", place, items);
  }

  private Node binding(Expr.Bind bind) {
    Target target = bind.target();
    boolean named = target.kind() == Target.Kind.NAME;
    if (named && bind.value() instanceof Expr.Funcdef function) {
      Node closure = function(target.name(), function, function.span());
      bound.put(target, closure);
      return closure;
    }
    Node value = node(bind.value());
    if (named) {
      value.names.add(target.name());
      bound.put(target, value);
    } else {
      result = value;
    }
    return value;
  }

  private Node application(Expr.Apply apply) {
    Location place = at(apply.span());
    if (apply.function() instanceof Expr.Exit) {
      Node opened = graph.add(Kind.APPLICATION, ":.", place, List.of(node(apply.argument())));
      result = opened;
      return opened;
    }
    // A function that is known beforehand is written in the node, in place of a constant beside it.
    boolean fixed = isFixed(apply.function());
    Node early = fixed || !apply.isPrefix() ? null : node(apply.function());
    Node argument = node(apply.argument());
    Node function = fixed || early != null ? early : node(apply.function());
    Node handler = apply.handler() == null ? null : handler(apply.handler());
    boolean named = fixed || apply.function() instanceof Expr.Name;
    String label = ":" + (named ? at(apply.function().span()).text() : "");
    Node node = graph.add(Kind.APPLICATION, label, place, List.of(argument));
    if (function != null) {
      graph.connect(function, node, DataflowGraph.Input.FUNCTION);
    }
    if (handler != null) {
      graph.connect(handler, node, DataflowGraph.Input.HANDLER);
    }
    return node;
  }

  private Node handler(Expr handler) {
    if (handler instanceof Expr.Name || handler instanceof Expr.Funcdef || isFixed(handler)) {
      return node(handler);
    }
    graph.add(Kind.DELAY, "", at(handler.span()));
    return graph.close("else", List.of(node(handler)));
  }

  /** Whether it is made only of literals and of names from outside the graph. */
  private boolean isFixed(Expr expression) {
    if (expression instanceof Expr.Brackets list) {
      for (Expr item : list.items()) {
        if (!graph.descend(() -> isFixed(item))) {
          return false;
        }
      }
      return list.kind() != ListKind.DELAYED;
    }
    if (expression instanceof Expr.Name name) {
      return sourceOf(name) == null;
    }
    return !(expression instanceof Expr.Apply
        || expression instanceof Expr.Bind
        || expression instanceof Expr.Block
        || expression instanceof Expr.Funcdef);
  }

  /** Null for a name that is not local, and for a local function's name inside itself. */
  private @Nullable Node sourceOf(Expr.Name name) {
    return bound.get(code.localOf(name));
  }

  private Location at(Span span) {
    return code.source().at(span);
  }
}
