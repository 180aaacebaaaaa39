package tetra.evaluator.u.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;
import tetra.parser.u.tree.Clause;
import tetra.parser.u.tree.Declaration;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Statement;

/** Lists the places where a debugger can pause: statements, definitions, bodies and branches. */
public final class PauseLocations {
  private final List<Span> places = new ArrayList<>();
  private final java.util.Deque<Expr> waiting = new java.util.ArrayDeque<>();

  private PauseLocations() {}

  public static List<Span> in(Statement statement) {
    PauseLocations pauses = new PauseLocations();
    if (statement instanceof Statement.Show show) {
      pauses.pause(show.span(), show.expression());
    } else if (statement instanceof Statement.Define define
        && define.declaration().locals().isEmpty()) {
      pauses.pause(define.span(), define.declaration().bindings().get(0).value());
    } else if (statement instanceof Statement.Define define) {
      pauses.definitions(List.of(define.declaration()));
    }
    while (!pauses.waiting.isEmpty()) {
      pauses.visit(pauses.waiting.pop());
    }
    return pauses.places;
  }

  private void pause(Span place, Expr content) {
    places.add(place);
    waiting.push(content);
  }

  private void branch(@Nullable Expr expr) {
    if (expr != null) {
      pause(expr.span(), expr);
    }
  }

  private void definitions(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      declaration.bindings().forEach(binding -> pause(binding.span(), binding.value()));
      definitions(declaration.locals());
    }
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Row row) {
      waiting.addAll(row.items());
    } else if (expr instanceof Expr.Sequence sequence) {
      waiting.addAll(sequence.elements());
    } else if (expr instanceof Expr.Parenthesised group) {
      waiting.push(group.inner());
    } else if (expr instanceof Expr.Block block) {
      branch(block.body());
      definitions(block.locals());
    } else if (expr instanceof Expr.Conditional conditional) {
      for (Expr.Case each : conditional.cases()) {
        waiting.push(each.condition());
        branch(each.result());
      }
      branch(conditional.otherwise());
      definitions(conditional.locals());
    } else if (expr instanceof Expr.Lambda function) {
      for (Clause clause : function.clauses()) {
        Optional.ofNullable(clause.guard()).ifPresent(waiting::push);
        branch(clause.body());
      }
      definitions(function.locals());
    }
  }
}
