package tetra.parser.u;

import java.util.List;
import tetra.parser.analysis.Comments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Lexeme;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Source;
import tetra.parser.u.syntax.Quoted;
import tetra.parser.u.syntax.USpacing;

/** A parsed file, which any number of programs may run or include. */
final class UFile implements ParsedFile {
  final Fragment code;
  final Comments comments;

  UFile(Source source) {
    code = Fragment.ofFile(source);
    comments =
        new Comments(
            source,
            code.shortComments,
            "\"",
            (text, offset, limit) ->
                text.charAt(offset) == '\'' ? Quoted.read(text, offset, limit).end() : offset);
  }

  @Override
  public Source source() {
    return code.text.source();
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return code.syntaxErrors;
  }

  @Override
  public List<Lexeme> lexemes() {
    return USpacing.of(code.text);
  }
}
