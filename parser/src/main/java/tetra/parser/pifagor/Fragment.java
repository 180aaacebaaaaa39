package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.pifagor.syntax.Syntax;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A file or an expression with its local names resolved: all that its text alone can tell. */
final class Fragment {
  final Syntax syntax;

  /** In text order. */
  final List<Mention> mentions = new ArrayList<>();

  final List<Local> locals = new ArrayList<>();

  /** The uses that linking must resolve, by name. */
  final Map<String, List<Mention>> free = new LinkedHashMap<>();

  /** In the order in which a run computes them. */
  final List<TopLevel> definitions = new ArrayList<>();

  /** The names declared with {@code prefunc}. */
  final Set<String> declared = new HashSet<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  Fragment(Syntax syntax) {
    this.syntax = syntax;
  }

  static Fragment ofFile(Source source) {
    return Syntax.read(source.whole(), true, Resolver::file);
  }

  static Fragment ofExpression(Location text) {
    return Syntax.read(text, false, Resolver::expression);
  }

  Source source() {
    return syntax.text().source();
  }

  /** The top-level element that the span starts in. */
  Optional<Expr> elementAt(Span span) {
    return Sorted.at(syntax.elements(), Expr::span, span.start());
  }

  /** Whether a syntax error nearby makes a complaint about a name here unreliable. */
  boolean isDamagedAt(Span span) {
    return syntax.errors().damages(elementAt(span).map(Expr::span).orElse(span));
  }

  @Nullable Local localNamedBy(Expr.Name name) {
    return Sorted.at(mentions, Mention::span, name.span().start()).orElseThrow().local();
  }

  List<Target> targetsAt(int offset) {
    return localsAt(offset).stream().map(local -> local.target).toList();
  }

  /** The locals that can be used at an offset, the innermost and latest first. */
  List<Local> localsAt(int offset) {
    List<Local> visible = new ArrayList<>();
    for (int i = locals.size() - 1; i >= 0; i--) {
      if (locals.get(i).visible.touches(offset)) {
        visible.add(locals.get(i));
      }
    }
    return visible;
  }

  /** The parameter or local binding that a name stands for. */
  @Nullable Target localOf(Expr.Name name) {
    Local local =
        Sorted.at(mentions, Mention::span, name.span().start()).map(Mention::local).orElse(null);
    return local == null ? null : local.target;
  }
}
