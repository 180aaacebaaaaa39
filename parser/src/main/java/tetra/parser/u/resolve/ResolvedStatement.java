package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.syntax.MisusedQuote;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Statement;
import tetra.parser.util.TextOrder;

/**
 * A statement with all that its own text tells about its names. Lists are filled by the resolver.
 */
public final class ResolvedStatement {
  /** The names that are visible in a part of the text. */
  record Region(Span span, Scope scope) {}

  /** An {@code @}, and the function that it stands for. */
  public record SelfReference(Span span, Mention.Place place, Span function) {}

  public final Source source;
  public final Statement statement;

  /** In text order. */
  public List<Mention> mentions = new ArrayList<>();

  public List<Variable> globals = new ArrayList<>(1);
  List<Region> regions = new ArrayList<>();
  public List<Expr.Row> rows = new ArrayList<>();
  public List<SelfReference> selves = new ArrayList<>();
  List<Expr.Lambda> functions = new ArrayList<>();
  public List<CodeNote> hints = new ArrayList<>();
  List<Diagnostic> problems = new ArrayList<>();
  List<MisusedQuote> misquotes = new ArrayList<>();

  /** Whether a syntax error makes its tree a guess. */
  public boolean damaged;

  ResolvedStatement(Source source, Statement statement) {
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

  public Span span() {
    return statement.span();
  }

  /** The innermost first. */
  public List<Variable> localsAt(int offset) {
    Region best = null;
    for (Region region : regions) {
      if (region.span().touches(offset) && (best == null || best.span().encloses(region.span()))) {
        best = region;
      }
    }
    return best == null ? List.of() : best.scope().visible();
  }

  Mention mentionAt(Span span) {
    return mentions.get(TextOrder.firstFrom(mentions, Mention::span, span.start()));
  }
}
