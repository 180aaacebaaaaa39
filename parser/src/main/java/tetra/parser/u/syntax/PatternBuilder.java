package tetra.parser.u.syntax;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;

/** Reads rows as patterns. */
final class PatternBuilder {
  private final SyntaxErrors errors;

  PatternBuilder(SyntaxErrors errors) {
    this.errors = errors;
  }

  /** The pattern of one or more items. */
  Pattern of(List<RowItem> pieces) {
    boolean flipped =
        pieces.size() >= 3 && isOneOf(pieces.get(0), "\\/|-") && pieces.get(1).isSymbol(".");
    int next = flipped ? 3 : 1;
    for (int i = next; i < pieces.size(); i += 2) {
      if (!isOneOf(pieces.get(i), "\\/|-&^")) {
        return malformed(pieces, pieces.get(i), "u.pattern.operator");
      }
    }
    if (pieces.size() % 2 == 0) {
      return malformed(pieces, pieces.get(pieces.size() - 1), "u.pattern.unfinished");
    }
    Pattern first =
        flipped
            ? new Pattern.Flipped(
                RowItem.spanOf(pieces.subList(0, 3)),
                sign(pieces.get(0)).builtin(),
                atom(pieces.get(2)))
            : atom(pieces.get(0));
    if (next == pieces.size()) {
      return first;
    }
    List<Pattern.Link> links = new ArrayList<>();
    for (int i = next; i < pieces.size(); i += 2) {
      links.add(new Pattern.Link(sign(pieces.get(i)), atom(pieces.get(i + 1))));
    }
    return new Pattern.Chain(RowItem.spanOf(pieces), first, links);
  }

  private static boolean isOneOf(RowItem piece, String symbols) {
    return piece.type() == U.SYMBOL && piece.text().length() == 1 && symbols.contains(piece.text());
  }

  private static Expr.Sign sign(RowItem piece) {
    return (Expr.Sign) TreeBuilder.literal(piece);
  }

  private Pattern malformed(List<RowItem> pieces, RowItem culprit, String key) {
    errors.report(
        Tokens.span(culprit.token()), key, errors.at(Tokens.span(culprit.token())).text());
    errors.suppressIn(RowItem.spanOf(pieces));
    List<Pattern> parts = new ArrayList<>();
    for (RowItem piece : pieces) {
      parts.add(atom(piece));
    }
    return new Pattern.Malformed(RowItem.spanOf(pieces), parts);
  }

  private Pattern atom(RowItem piece) {
    Span span = piece.span();
    return switch (piece.type()) {
      case U.NAME -> new Pattern.Bind(span, piece.text());
      case U.HOLE -> new Pattern.Any(span);
      case U.NUMBER, U.STRING, U.CONSTANT, U.SYMBOL ->
          new Pattern.Literal(span, TreeBuilder.literal(piece));
      case U.OPEN_SQUARE ->
          piece.parts().size() == 1 && piece.parts().get(0).isEmpty()
              ? new Pattern.Elements(span, List.of())
              : new Pattern.Elements(span, inside(piece));
      case U.OPEN_ROUND -> new Pattern.Enclosed(span, inside(piece).get(0));
      default -> {
        errors.report(Tokens.span(piece.token()), "u.pattern", piece.text());
        yield new Pattern.Any(span);
      }
    };
  }

  private List<Pattern> inside(RowItem brackets) {
    List<Pattern> patterns = new ArrayList<>();
    for (RawRow part : brackets.parts()) {
      Span before = Tokens.span(part.before());
      if (!patterns.isEmpty() && !(part.follows(U.SEMICOLON) && brackets.type() == U.OPEN_SQUARE)) {
        errors.report(before, "u.pattern", part.before().getText());
      } else if (part.isEmpty()) {
        errors.report(before, "u.pattern.unfinished", part.before().getText());
      }
      patterns.add(part.isEmpty() ? new Pattern.Any(part.span()) : of(part.pieces()));
    }
    return patterns;
  }
}
