package tetra.parser.smile;

import tetra.parser.analysis.Comments;
import tetra.parser.analysis.Lazy;
import tetra.parser.model.ParsedFile;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.text.Source;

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
}
