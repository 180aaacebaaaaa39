package tetra.parser.u;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Highlight;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.syntax.Misquote;
import tetra.parser.u.syntax.Syntax;
import tetra.parser.u.tree.Statement;

/** A file or an expression, parsed and with its local names resolved. */
final class Fragment {
  final Location text;
  final List<Span> shortComments;
  final List<Highlight> highlights;
  final List<Diagnostic> syntaxErrors;
  final List<Unit> units = new ArrayList<>();

  /** The syntax errors between statements. */
  final List<Diagnostic> strayErrors = new ArrayList<>();

  private Fragment(Syntax syntax, Function<String, @Nullable Variable> outside) {
    text = syntax.text();
    shortComments = syntax.shortComments();
    highlights = syntax.highlights();
    syntaxErrors = syntax.errors().reported();
    for (Statement statement : syntax.statements()) {
      Unit unit = new Unit(text.source(), statement);
      unit.damaged = syntax.errors().damages(statement.span());
      units.add(unit);
    }
    for (Diagnostic error : syntaxErrors) {
      Unit unit = unitAt(error.location().span().start());
      (unit == null ? strayErrors : unit.problems).add(error);
    }
    for (Misquote misquote : syntax.misquotes()) {
      Unit unit = unitAt(misquote.line().start());
      if (unit != null) {
        unit.misquotes.add(misquote);
      }
    }
    Map<String, Variable> earlier = new HashMap<>();
    Function<String, @Nullable Variable> globals =
        name -> earlier.containsKey(name) ? earlier.get(name) : outside.apply(name);
    for (Unit unit : units) {
      new Resolver(unit, globals).resolve();
      unit.freeze();
      for (Variable global : unit.globals) {
        earlier.put(global.name, global);
      }
    }
  }

  static Fragment ofFile(Source source) {
    return Syntax.read(source.whole(), true, syntax -> new Fragment(syntax, name -> null));
  }

  static Fragment ofExpression(Location text, Function<String, @Nullable Variable> globals) {
    return Syntax.read(text, false, syntax -> new Fragment(syntax, globals));
  }

  @Nullable Unit unitAt(int offset) {
    return Sorted.at(units, Unit::span, offset).orElse(null);
  }

  /** The last statement that starts before the offset: the one that is being typed there. */
  @Nullable Unit unitBefore(int offset) {
    int index = Sorted.firstFrom(units, Unit::span, offset) - 1;
    return index < 0 ? null : units.get(index);
  }
}
