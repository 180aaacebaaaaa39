package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.parser.comment.Comments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.Lexeme;
import tetra.parser.model.NewName;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.syntax.NewNames;
import tetra.parser.u.syntax.StringLiteral;
import tetra.parser.u.syntax.USpacing;
import tetra.parser.u.tree.Expr;

/** A parsed file, which any number of programs may run or include. */
public final class UFile implements ParsedFile {
  public final ResolvedText code;
  public final Comments comments;

  public UFile(Source source) {
    this(ResolvedText.ofFile(source));
  }

  private UFile(ResolvedText code) {
    this.code = code;
    comments =
        new Comments(
            code.text.source(),
            code.shortComments,
            "\"",
            (text, offset, limit) ->
                text.charAt(offset) == '\''
                    ? StringLiteral.read(text, offset, limit).end()
                    : offset);
  }

  @Override
  public Source source() {
    return code.text.source();
  }

  @Override
  public UFile reparse(Source edited) {
    return new UFile(code.reread(edited));
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return code.syntaxErrors;
  }

  @Override
  public List<Lexeme> lexemes() {
    return USpacing.of(code.text);
  }

  @Override
  public List<Lexeme> lexemesAround(int offset) {
    return USpacing.of(source().at(code.syntax.itemsAround(offset)));
  }

  @Override
  public Optional<NewName> newNameAfter(CodeBefore code) {
    return NewNames.after(code);
  }

  /** A row is evaluated from the left, so each of its prefixes is an expression too. */
  @Override
  public List<Span> nodesAt(int offset) {
    ResolvedStatement unit = code.unitAt(offset);
    List<Span> nodes = new ArrayList<>();
    for (Expr.Row row : unit == null ? List.<Expr.Row>of() : unit.rows) {
      for (int last = 2; row.span().touches(offset) && last < row.items().size(); last += 2) {
        nodes.add(row.items().get(0).span().union(row.items().get(last).span()));
      }
    }
    nodes.removeIf(node -> !node.touches(offset));
    return nodes;
  }
}
