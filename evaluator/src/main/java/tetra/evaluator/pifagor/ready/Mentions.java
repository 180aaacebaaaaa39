package tetra.evaluator.pifagor.ready;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.evaluator.schedule.PrintingNames;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.Primitive;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.pifagor.tree.Trees;

/** The names in the text of an expression, and the top-level values that they stand for. */
final class Mentions {
  final Set<String> names = new HashSet<>();
  final List<Global> globals = new ArrayList<>();
  final List<Expr.Bind> bindings = new ArrayList<>();

  private final ResolvedExpression tree;

  /** Reading a line is an effect, and is waited for as printing is. */
  private boolean reads;

  Mentions(ResolvedExpression tree, Expr expression) {
    this.tree = tree;
    Deque<Expr> waiting = new ArrayDeque<>(List.of(expression));
    for (Expr expr = waiting.poll(); expr != null; expr = waiting.poll()) {
      waiting.addAll(Trees.children(expr));
      if (expr instanceof Expr.Name name) {
        add(name);
      } else if (expr instanceof Expr.Bind bind) {
        bindings.add(bind);
        names.add(bind.target().name());
      }
    }
    // A value with several names is known by one of them.
    globals.forEach(global -> names.add(global.name()));
    if (tree.isLibrary()) {
      // A program's function that prints must not be taken for one of the library's own names.
      names.clear();
    }
    if (reads) {
      names.add(Builtin.OUT.spelling());
    }
  }

  private void add(Expr.Name name) {
    names.add(name.text());
    Referent referent = tree.referentOf(name);
    if (referent instanceof Referent.Single single) {
      globals.add(single.global());
    } else if (referent instanceof Referent.Ranked ranked) {
      globals.addAll(ranked.overloads());
    } else if (referent instanceof Referent.Native supplied) {
      reads |= supplied.primitive() == Primitive.LINE;
    }
  }

  void defineLocalFunctions(PrintingNames printing) {
    for (Expr.Bind bind : bindings) {
      Expr value = bind.value();
      while (value instanceof Expr.Bind inner) {
        value = inner.value();
      }
      if (value instanceof Expr.Funcdef && bind.target().kind() == Target.Kind.NAME) {
        printing.define(bind.target().name(), new Mentions(tree, value).names);
      }
    }
  }
}
