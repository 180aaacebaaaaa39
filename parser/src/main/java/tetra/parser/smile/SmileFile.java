package tetra.parser.smile;

import java.util.List;
import java.util.Optional;
import tetra.parser.analysis.Comments;
import tetra.parser.analysis.Lazy;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.Lexeme;
import tetra.parser.model.NewName;
import tetra.parser.model.ParsedFile;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.syntax.SmileSpacing;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Nodes;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A parsed file. It is a program of its own, so its types too follow from its text alone. */
final class SmileFile implements ParsedFile {
  final Syntax syntax;
  final Comments comments;

  /** Checked on demand, since some requests need only the syntax. */
  final Lazy<CheckedFile> checked;

  SmileFile(Source source) {
    Syntax parsed = Syntax.ofFile(source);
    syntax = parsed;
    comments = new Comments(source, parsed.comments(), "//", "\"'");
    checked = new Lazy<>(() -> CheckedFile.of(parsed));
  }

  @Override
  public Source source() {
    return syntax.text().source();
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return syntax.errors().reported();
  }

  @Override
  public List<Lexeme> lexemes() {
    return SmileSpacing.of(syntax);
  }

  @Override
  public Optional<NewName> newNameAfter(CodeBefore code) {
    return NewNames.after(code);
  }

  @Override
  public List<Span> nodesAt(int offset) {
    return Sorted.around(
            Nodes.roots(syntax.declarations()), Nodes::children, Expr::span, Span.at(offset))
        .stream()
        .map(Expr::span)
        .toList();
  }
}
