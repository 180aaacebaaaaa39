package tetra.parser.pifagor.resolve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.comment.Comments;
import tetra.parser.comment.ParsedExample;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.Lexeme;
import tetra.parser.model.NewName;
import tetra.parser.model.ParsedFile;
import tetra.parser.pifagor.syntax.NewNames;
import tetra.parser.pifagor.syntax.PifagorSpacing;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Trees;
import tetra.parser.syntax.CheckedItems;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;

/** A parsed file, which any number of programs may link. */
public final class PifagorFile implements ParsedFile {

  public final ResolvedText code;
  public final Comments comments;
  public final ScheduleComments schedule;

  /** Of this version or an earlier one. The lints keep it. */
  public volatile @Nullable CheckedItems lastLinted;

  /** Parsed on demand, since most files of a project are never shown. */
  private final Lazy<List<ParsedExample<ResolvedText>>> examples = new Lazy<>(this::parseExamples);

  public PifagorFile(Source source) {
    this(ResolvedText.ofFile(source));
  }

  private PifagorFile(ResolvedText code) {
    Source source = code.source();
    this.code = code;
    comments = new Comments(source, code.syntax.comments(), "//", "\"'");
    schedule = new ScheduleComments(source, code.syntax.comments());
  }

  @Override
  public Source source() {
    return code.source();
  }

  @Override
  public PifagorFile reparse(Source edited) {
    PifagorFile later = new PifagorFile(code.syntax.reread(edited, Resolver::file));
    later.lastLinted = lastLinted;
    return later;
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return code.syntax.errors().reported();
  }

  @Override
  public List<Lexeme> lexemes() {
    return PifagorSpacing.of(code.syntax, source().whole().span());
  }

  @Override
  public List<Lexeme> lexemesAround(int offset) {
    return PifagorSpacing.of(code.syntax, code.syntax.itemsAround(offset));
  }

  @Override
  public Optional<NewName> newNameAfter(CodeBefore code) {
    return NewNames.after(code);
  }

  @Override
  public List<Span> nodesAt(int offset) {
    return Trees.around(code.syntax.elements(), Span.at(offset)).stream().map(Expr::span).toList();
  }

  public List<ParsedExample<ResolvedText>> examples() {
    return examples.get();
  }

  private List<ParsedExample<ResolvedText>> parseExamples() {
    return comments.parseExamples(ResolvedText::ofExpression);
  }
}
