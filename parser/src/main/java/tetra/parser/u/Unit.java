package tetra.parser.u;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Note;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.syntax.Misquote;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Statement;

/**
 * A statement with all that its own text tells about its names. Lists are filled by the resolver.
 */
final class Unit {
  /** The names that are visible in a part of the text. */
  record Region(Span span, Scope scope) {}

  /** An {@code @}, and the function that it stands for. */
  record SelfReference(Span span, Mention.Place place, Span function) {}

  final Source source;
  final Statement statement;

  /** In text order. */
  List<Mention> mentions = new ArrayList<>();

  List<Variable> globals = new ArrayList<>(1);
  List<Region> regions = new ArrayList<>();
  List<Expr.Row> rows = new ArrayList<>();
  List<SelfReference> selves = new ArrayList<>();
  List<Expr.Lambda> functions = new ArrayList<>();
  List<Note> hints = new ArrayList<>();
  List<Diagnostic> problems = new ArrayList<>();
  List<Misquote> misquotes = new ArrayList<>();

  /** Whether a syntax error makes its tree a guess. */
  boolean damaged;

  Unit(Source source, Statement statement) {
    this.source = source;
    this.statement = statement;
  }

  /** Call once it is resolved. Most lists stay empty, and a file may have 250,000 statements. */
  void freeze() {
    mentions = List.copyOf(mentions);
    globals = List.copyOf(globals);
    regions = List.copyOf(regions);
    rows = List.copyOf(rows);
    selves = List.copyOf(selves);
    functions = List.copyOf(functions);
    hints = List.copyOf(hints);
    problems = List.copyOf(problems);
    misquotes = List.copyOf(misquotes);
  }

  Span span() {
    return statement.span();
  }

  /** The innermost first. */
  List<Variable> localsAt(int offset) {
    Region best = null;
    for (Region region : regions) {
      if (region.span().touches(offset) && (best == null || best.span().encloses(region.span()))) {
        best = region;
      }
    }
    return best == null ? List.of() : best.scope().visible();
  }

  Mention mentionAt(Span span) {
    return mentions.get(Sorted.firstFrom(mentions, Mention::span, span.start()));
  }
}
