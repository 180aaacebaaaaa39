package tetra.parser.refal.resolve;

import java.util.List;
import tetra.parser.refal.tree.Externs;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Edit;
import tetra.parser.text.Lines;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** The edits that export and import a function. */
public final class DeclarationEdits {
  private DeclarationEdits() {}

  public static Edit addEntry(UserFunction function) {
    return new Edit(
        function.module().source().at(Span.at(function.definition().span().start())), "$ENTRY ");
  }

  /** Goes after the last {@code $EXTERN}, or else above the first function and its comment. */
  static Edit addExtern(RefalModule module, String name) {
    Source source = module.source();
    Lines lines = source.lines();
    String lineEnd =
        lines.count() == 1
            ? "\n"
            : source.text().substring(lines.span(0).end(), lines.span(1).start());
    String declaration = "$EXTERN " + name + ";";
    List<Externs> externs = module.file().syntax().externs();
    if (!externs.isEmpty()) {
      return new Edit(
          source.at(Span.at(externs.get(externs.size() - 1).span().end())), lineEnd + declaration);
    }
    int offset =
        module.functions().isEmpty() ? 0 : module.functions().get(0).definition().span().start();
    List<RefalToken> before = module.file().lexemesIn(new Span(0, offset));
    for (int i = before.size() - 1;
        i >= 0 && lines.lineOf(offset) - lines.lineOf(before.get(i).span().end()) <= 1;
        i--) {
      offset = before.get(i).span().start();
    }
    return new Edit(source.at(Span.at(offset)), declaration + lineEnd + lineEnd);
  }
}
