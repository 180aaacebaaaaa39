package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Highlight;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.syntax.MisusedQuote;
import tetra.parser.u.syntax.Syntax;
import tetra.parser.u.tree.Statement;
import tetra.parser.util.TextOrder;

/** A file or an expression, parsed and with its local names resolved. */
public final class ResolvedText {
  final Syntax syntax;
  final Location text;
  final List<Span> shortComments;
  public final List<Highlight> highlights;
  final List<Diagnostic> syntaxErrors;
  public final List<ResolvedStatement> units = new ArrayList<>();

  /** The syntax errors between statements. */
  public final List<Diagnostic> strayErrors = new ArrayList<>();

  private ResolvedText(Syntax syntax, Function<String, @Nullable Variable> outside) {
    this.syntax = syntax;
    text = syntax.text();
    shortComments = syntax.shortComments();
    highlights = syntax.highlights();
    syntaxErrors = syntax.errors().reported();
    for (Statement statement : syntax.statements()) {
      ResolvedStatement unit = new ResolvedStatement(text.source(), statement);
      unit.damaged = syntax.errors().hasErrorIn(statement.span());
      units.add(unit);
    }
    for (Diagnostic error : syntaxErrors) {
      ResolvedStatement unit = unitAt(error.location().span().start());
      (unit == null ? strayErrors : unit.problems).add(error);
    }
    for (MisusedQuote misquote : syntax.misquotes()) {
      ResolvedStatement unit = unitAt(misquote.line().start());
      if (unit != null) {
        unit.misquotes.add(misquote);
      }
    }
    Map<String, Variable> earlier = new HashMap<>();
    Function<String, @Nullable Variable> globals =
        name -> earlier.containsKey(name) ? earlier.get(name) : outside.apply(name);
    for (ResolvedStatement unit : units) {
      new Resolver(unit, globals).resolve();
      unit.freeze();
      for (Variable global : unit.globals) {
        earlier.put(global.name, global);
      }
    }
  }

  static ResolvedText ofFile(Source source) {
    return Syntax.read(source.whole(), true, syntax -> new ResolvedText(syntax, name -> null));
  }

  ResolvedText reread(Source edited) {
    return syntax.reread(edited, next -> new ResolvedText(next, name -> null));
  }

  static ResolvedText ofExpression(Location text, Function<String, @Nullable Variable> globals) {
    return Syntax.read(text, false, syntax -> new ResolvedText(syntax, globals));
  }

  @Nullable ResolvedStatement unitAt(int offset) {
    return TextOrder.at(units, ResolvedStatement::span, offset).orElse(null);
  }

  /** The last statement that starts before the offset: the one that is being typed there. */
  public @Nullable ResolvedStatement unitBefore(int offset) {
    int index = TextOrder.firstFrom(units, ResolvedStatement::span, offset) - 1;
    return index < 0 ? null : units.get(index);
  }
}
