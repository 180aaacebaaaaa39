package tetra.parser.smile.check;

import java.util.List;
import java.util.Optional;
import tetra.parser.comment.Comments;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.Lexeme;
import tetra.parser.model.NewName;
import tetra.parser.model.ParsedFile;
import tetra.parser.smile.syntax.NewNames;
import tetra.parser.smile.syntax.SmileSpacing;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Trees;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** A parsed file. It is a program of its own, so its types too follow from its text alone. */
public final class SmileFile implements ParsedFile {
  public final Syntax syntax;
  public final Comments comments;
  public final ScheduleComments schedule;

  /** Checked on demand, since some requests need only the syntax. */
  public final Lazy<CheckedFile> checked;

  public SmileFile(Source source) {
    this(Syntax.ofFile(source));
  }

  private SmileFile(Syntax parsed) {
    Source source = parsed.text().source();
    syntax = parsed;
    comments = new Comments(source, parsed.comments(), "//", "\"'");
    schedule = new ScheduleComments(source, parsed.comments());
    List<Diagnostic> warnings = schedule.warnings();
    checked = new Lazy<>(() -> CheckedFile.of(parsed, warnings));
  }

  @Override
  public Source source() {
    return syntax.text().source();
  }

  @Override
  public SmileFile reparse(Source edited) {
    return new SmileFile(syntax.reread(edited));
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return syntax.errors().reported();
  }

  @Override
  public List<Lexeme> lexemes() {
    return SmileSpacing.of(syntax, syntax.text().span());
  }

  @Override
  public List<Lexeme> lexemesAround(int offset) {
    return SmileSpacing.of(syntax, syntax.itemsAround(offset));
  }

  @Override
  public Optional<NewName> newNameAfter(CodeBefore code) {
    return NewNames.after(code);
  }

  @Override
  public List<Span> nodesAt(int offset) {
    return TextOrder.around(
            Trees.roots(syntax.declarations()), Trees::children, Expr::span, Span.at(offset))
        .stream()
        .map(Expr::span)
        .toList();
  }
}
