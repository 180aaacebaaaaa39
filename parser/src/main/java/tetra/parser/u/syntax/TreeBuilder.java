package tetra.parser.u.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Constant;
import tetra.parser.u.tree.Clause;
import tetra.parser.u.tree.Declaration;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;
import tetra.parser.u.tree.Statement;

/** Gives rows their meaning as statements, definitions and expressions. */
final class TreeBuilder {
  private final SyntaxErrors errors;
  private final RowErrors faults;
  private final PatternBuilder patterns;

  TreeBuilder(Source source, SyntaxErrors errors) {
    this.errors = errors;
    this.faults = new RowErrors(source, errors);
    this.patterns = new PatternBuilder(errors);
  }

  List<Statement> program(List<RawRow> parts) {
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      RawRow part = parts.get(i);
      if (part.follows(U.DEFINE)) {
        RawRow previous = parts.get(i - 1);
        if (!previous.isEmpty()) {
          faults.missingSeparator(previous.pieces().get(previous.pieces().size() - 1));
        }
        statements.add(definingStatement(part));
      } else if (part.follows(U.THEN)) {
        misplaced(part.before());
        if (!part.isEmpty()) {
          statements.add(
              new Statement.Show(Tokens.span(part.before()).union(part.span()), expression(part)));
        }
      } else if (!part.isEmpty()) {
        statements.add(new Statement.Show(part.span(), expression(part)));
      } else if (part.after().getType() == U.SEMICOLON) {
        surplus(part.after());
      }
    }
    return statements;
  }

  Statement snippet(List<RawRow> parts) {
    RawRow first = parts.get(0);
    if (parts.size() > 1) {
      errors.report(Tokens.span(first.after()), "u.misplaced.snippet", first.after().getText());
    } else if (first.isEmpty()) {
      errors.report(first.span(), "u.missing-value.empty");
    }
    return new Statement.Show(
        first.span(), first.isEmpty() ? broken(first.span()) : row(first.pieces()));
  }

  private Statement definingStatement(RawRow part) {
    Span span = Tokens.span(part.before()).union(part.span());
    if (part.pieces().size() == 1 && part.pieces().get(0).type() == U.STRING) {
      return new Statement.Include(span, new Expr.Text(part.span(), part.pieces().get(0).text()));
    }
    return new Statement.Define(span, declaration(part));
  }

  private Declaration declaration(RawRow part) {
    if (part.isEmpty() || part.pieces().get(0).type() != U.OPEN_CURLY) {
      return new Declaration(part.span(), List.of(binding(part)), List.of());
    }
    RowItem block = part.pieces().get(0);
    if (part.pieces().size() > 1) {
      faults.missingSeparator(block);
    }
    List<Declaration.Binding> bindings = new ArrayList<>();
    for (RawRow main : head(block)) {
      if (main.follows(U.THEN)) {
        misplaced(main.before());
      }
      bindings.add(binding(main));
    }
    if (head(block).size() == block.parts().size()) {
      errors.report(Tokens.span(block.token()), "u.missing-locals.definition");
    }
    return new Declaration(block.span(), bindings, locals(block));
  }

  private Declaration.Binding binding(RawRow part) {
    List<RowItem> pieces = part.pieces();
    if (part.isEmpty()) {
      missing(part, "u.binding.missing");
      return new Declaration.Binding(
          part.span(), new Pattern.Any(part.span()), broken(part.span()));
    }
    int equals = indexOfEquals(pieces, 2);
    if (equals < 0) {
      equals = indexOfEquals(pieces, 1);
      boolean parameters = equals > 0 && pieces.get(0).type() == U.NAME;
      errors.report(
          equals > 0 ? RowItem.spanOf(pieces.subList(0, equals)) : pieces.get(0).span(),
          parameters ? "u.binding.parameters" : "u.binding",
          pieces.get(0).text());
    }
    if (equals < 0) {
      return new Declaration.Binding(
          part.span(), patterns.of(pieces.subList(0, 1)), broken(part.span()));
    }
    Pattern pattern = patterns.of(pieces.subList(0, equals));
    RawRow value =
        new RawRow(
            pieces.get(equals).token(), pieces.subList(equals + 1, pieces.size()), part.after());
    return new Declaration.Binding(part.span(), pattern, expression(value));
  }

  private static int indexOfEquals(List<RowItem> pieces, int step) {
    for (int i = 1; i < pieces.size(); i += step) {
      if (pieces.get(i).isSymbol("=")) {
        return i;
      }
    }
    return -1;
  }

  /** What stands in the braces before their {@code ++}. */
  private static List<RawRow> head(RowItem braces) {
    int count = 1;
    while (count < braces.parts().size() && !braces.parts().get(count).follows(U.DEFINE)) {
      count++;
    }
    return braces.parts().subList(0, count);
  }

  private List<Declaration> locals(RowItem braces) {
    List<Declaration> locals = new ArrayList<>();
    for (RawRow part : braces.parts().subList(head(braces).size(), braces.parts().size())) {
      if (part.follows(U.THEN)) {
        misplaced(part.before());
      } else if (part.follows(U.DEFINE) && !locals.isEmpty()) {
        Diagnostic error = errors.error(Tokens.span(part.before()), "u.misplaced.second-define");
        errors.report(QuickFixes.replace(error, error.location(), ";"));
      }
      locals.add(declaration(part));
    }
    return locals;
  }

  private Expr expression(RawRow part) {
    if (part.isEmpty()) {
      missing(part, "u.missing-value");
      return broken(part.span());
    }
    return row(part.pieces());
  }

  private Expr row(List<RowItem> pieces) {
    faults.check(pieces);
    if (pieces.size() == 1) {
      return item(pieces.get(0));
    }
    List<Expr> items = new ArrayList<>(pieces.size() + 1);
    for (RowItem piece : pieces) {
      items.add(item(piece));
    }
    Span span = RowItem.spanOf(pieces);
    if (items.size() % 2 == 0) {
      items.add(broken(Span.at(span.end())));
    }
    return new Expr.Row(span, items);
  }

  private Expr item(RowItem piece) {
    Span span = piece.span();
    return switch (piece.type()) {
      case U.NAME -> new Expr.Name(span, piece.text());
      case U.SELF -> new Expr.Self(span, span.length());
      case U.HOLE -> new Expr.Hole(span);
      case U.OPEN_ROUND -> new Expr.Parenthesised(span, only(piece.parts()));
      case U.OPEN_SQUARE -> sequence(piece);
      case U.OPEN_CURLY -> block(piece);
      case U.OPEN_CONDITIONAL -> conditional(piece);
      case U.OPEN_FUNCTION -> function(piece);
      default -> literal(piece);
    };
  }

  static Expr literal(RowItem piece) {
    Span span = piece.span();
    if (piece.type() == U.NUMBER) {
      // Adding zero turns -0 into 0.
      return new Expr.Numeral(span, Double.parseDouble(piece.text()) + 0.0);
    }
    if (piece.type() == U.STRING) {
      return new Expr.Text(span, piece.text());
    }
    if (piece.type() == U.SYMBOL) {
      return new Expr.Sign(span, Objects.requireNonNull(Builtin.spelled(piece.text())));
    }
    Constant constant = Constant.spelled(piece.text());
    return constant == null ? broken(span) : new Expr.Fixed(span, constant);
  }

  /** The expression of parts that should be just one. */
  private Expr only(List<RawRow> parts) {
    if (parts.size() == 1) {
      return expression(parts.get(0));
    }
    misplaced(parts.get(1).before());
    List<Expr> kept = new ArrayList<>();
    for (RawRow part : parts) {
      if (!part.isEmpty()) {
        kept.add(row(part.pieces()));
      }
    }
    return new Expr.Broken(parts.get(0).span().union(parts.get(parts.size() - 1).span()), kept);
  }

  private Expr sequence(RowItem brackets) {
    List<RawRow> parts = brackets.parts();
    List<Expr> elements = new ArrayList<>(parts.size());
    if (parts.size() > 1 || !parts.get(0).isEmpty()) {
      for (RawRow part : parts) {
        if (part.follows(U.THEN) || part.follows(U.DEFINE)) {
          misplaced(part.before());
        }
        elements.add(expression(part));
      }
    }
    return new Expr.Sequence(brackets.span(), elements);
  }

  private Expr block(RowItem braces) {
    List<RawRow> head = head(braces);
    if (head.size() == braces.parts().size()) {
      boolean clauses = head.size() > 1 && head.get(1).follows(U.THEN);
      errors.report(
          Tokens.span(braces.token()), clauses ? "u.missing-locals.clauses" : "u.missing-locals");
      errors.suppressIn(braces.span());
    }
    return new Expr.Block(braces.span(), only(head), locals(braces));
  }

  /** Splits the head of braces at each {@code ;}. */
  private static List<List<RawRow>> entries(RowItem braces) {
    List<RawRow> head = head(braces);
    List<List<RawRow>> entries = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= head.size(); i++) {
      if (i == head.size() || head.get(i).follows(U.SEMICOLON)) {
        entries.add(head.subList(start, i));
        start = i;
      }
    }
    return entries;
  }

  private Expr conditional(RowItem braces) {
    List<List<RawRow>> entries = entries(braces);
    List<Expr.Case> cases = new ArrayList<>();
    Expr otherwise = null;
    for (int i = 0; i < entries.size(); i++) {
      List<RawRow> entry = entries.get(i);
      Expr first = expression(entry.get(0));
      if (entry.size() > 1) {
        cases.add(new Expr.Case(first, only(entry.subList(1, entry.size()))));
      } else if (i > 0 && i == entries.size() - 1) {
        otherwise = first;
      } else {
        errors.report(first.span(), "u.missing-arrow.case");
        cases.add(new Expr.Case(first, broken(Span.at(first.span().end()))));
      }
    }
    return new Expr.Conditional(braces.span(), cases, otherwise, locals(braces));
  }

  private Expr function(RowItem braces) {
    List<Clause> clauses = new ArrayList<>();
    for (List<RawRow> entry : entries(braces)) {
      RawRow head = entry.get(0);
      if (entry.size() > 1) {
        clauses.add(clause(head, entry.subList(1, entry.size())));
      } else if (head.isEmpty()) {
        missing(head, "u.missing-arrow.clause");
      } else {
        errors.report(head.span(), "u.missing-arrow");
        clauses.add(
            new Clause(
                head.extent(), null, null, Span.at(head.span().start()), row(head.pieces())));
      }
    }
    return new Expr.Lambda(braces.span(), clauses, locals(braces));
  }

  private Clause clause(RawRow head, List<RawRow> body) {
    List<RowItem> pieces = head.pieces();
    int count = pieces.size();
    Expr guard = null;
    if (count > 0
        && (count == 1 || count % 2 == 0)
        && pieces.get(count - 1).type() == U.OPEN_ROUND) {
      guard = item(pieces.get(--count));
    }
    Pattern pattern = count == 0 ? null : patterns.of(pieces.subList(0, count));
    Expr result = body.size() == 1 && body.get(0).isEmpty() ? null : only(body);
    Span extent = head.extent().union(body.get(body.size() - 1).extent());
    return new Clause(extent, pattern, guard, Tokens.span(head.after()), result);
  }

  private void missing(RawRow part, String key) {
    if (part.follows(U.SEMICOLON)) {
      surplus(part.before());
    } else {
      errors.report(Tokens.span(part.before()), key, part.before().getText());
    }
  }

  private void surplus(Token semicolon) {
    Diagnostic error = errors.error(Tokens.span(semicolon), "u.surplus-separator");
    errors.report(QuickFixes.remove(error, error.location()));
  }

  private void misplaced(Token separator) {
    String key =
        switch (separator.getType()) {
          case U.THEN -> "u.misplaced.arrow";
          case U.DEFINE -> "u.misplaced.define";
          default -> "u.misplaced.separator";
        };
    errors.report(Tokens.span(separator), key);
  }

  private static Expr broken(Span span) {
    return new Expr.Broken(span, List.of());
  }
}
