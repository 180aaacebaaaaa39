package tetra.parser.pifagor.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.pifagor.syntax.Syntax;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** A file or an expression with its local names resolved: all that its text alone can tell. */
public final class ResolvedText {
  public final Syntax syntax;

  /** In text order. */
  public final List<Mention> mentions = new ArrayList<>();

  public final List<Local> locals = new ArrayList<>();

  /** The uses that linking must resolve, by name. */
  public final Map<String, List<Mention>> free = new LinkedHashMap<>();

  /** In the order in which a run computes them. */
  public final List<TopLevelDefinition> definitions = new ArrayList<>();

  /** The names declared with {@code prefunc}. */
  final Set<String> declared = new HashSet<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  ResolvedText(Syntax syntax) {
    this.syntax = syntax;
  }

  public static ResolvedText ofFile(Source source) {
    return Syntax.read(source.whole(), true, Resolver::file);
  }

  public static ResolvedText ofExpression(Location text) {
    return Syntax.read(text, false, Resolver::expression);
  }

  public Source source() {
    return syntax.text().source();
  }

  /** The top-level element that the span starts in. */
  public Optional<Expr> elementAt(Span span) {
    return TextOrder.at(syntax.elements(), Expr::span, span.start());
  }

  /** Whether a syntax error nearby makes a complaint about a name here unreliable. */
  public boolean isDamagedAt(Span span) {
    return syntax.errors().hasErrorIn(elementAt(span).map(Expr::span).orElse(span));
  }

  @Nullable Local localNamedBy(Expr.Name name) {
    return TextOrder.at(mentions, Mention::span, name.span().start()).orElseThrow().local();
  }

  List<Target> targetsAt(int offset) {
    return localsAt(offset).stream().map(local -> local.target).toList();
  }

  /** The locals that can be used at an offset, the innermost and latest first. */
  public List<Local> localsAt(int offset) {
    List<Local> visible = new ArrayList<>();
    for (int i = locals.size() - 1; i >= 0; i--) {
      if (locals.get(i).visible.touches(offset)) {
        visible.add(locals.get(i));
      }
    }
    return visible;
  }

  /** The parameter or local binding that a name stands for. */
  public @Nullable Target localOf(Expr.Name name) {
    Local local =
        TextOrder.at(mentions, Mention::span, name.span().start()).map(Mention::local).orElse(null);
    return local == null ? null : local.target;
  }
}
