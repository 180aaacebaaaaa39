package tetra.parser.refal.resolve;

import java.util.List;
import tetra.parser.refal.tree.Declaration;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Edit;
import tetra.parser.text.Lines;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** The edits that export and import a function. */
public final class DeclarationEdits {
  private DeclarationEdits() {}

  public static Edit addEntry(UserFunction function) {
    Source source = function.file().source();
    int start = function.definition().span().start();
    if (function.definition().form() == FunctionDefinition.Form.BODY) {
      return new Edit(source.at(Span.at(start)), "$ENTRY ");
    }
    Declaration list =
        TextOrder.at(function.file().syntax().declarations(), Declaration::span, start)
            .orElseThrow();
    return new Edit(
        source.at(Span.at(list.span().end())),
        source.lineEndAt(start) + "$ENTRY " + function.name() + ";");
  }

  static Edit addExtern(RefalFile file, String name) {
    return addDeclaration(file, "$EXTERN " + name + ";");
  }

  /** Goes after the last {@code $EXTERN}, or else above the first code and its comment. */
  static Edit addDeclaration(RefalFile file, String declaration) {
    Source source = file.source();
    Lines lines = source.lines();
    String lineEnd =
        lines.count() == 1
            ? "\n"
            : source.text().substring(lines.span(0).end(), lines.span(1).start());

    List<Declaration> externs =
        file.syntax().declarations().stream()
            .filter(each -> each.keyword() == Keyword.EXTERN)
            .toList();
    if (!externs.isEmpty()) {
      return new Edit(
          source.at(Span.at(externs.get(externs.size() - 1).span().end())), lineEnd + declaration);
    }
    int offset =
        file.syntax().lexemes().stream()
            .filter(lexeme -> !lexeme.isComment())
            .mapToInt(lexeme -> lexeme.span().start())
            .findFirst()
            .orElse(0);
    List<RefalToken> before = file.lexemesIn(new Span(0, offset));
    for (int i = before.size() - 1;
        i >= 0 && lines.lineOf(offset) - lines.lineOf(before.get(i).span().end()) <= 1;
        i--) {
      offset = before.get(i).span().start();
    }
    return new Edit(source.at(Span.at(offset)), declaration + lineEnd + lineEnd);
  }
}
