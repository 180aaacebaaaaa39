package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.analysis.Comments;
import tetra.parser.analysis.Lazy;
import tetra.parser.model.Example;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Source;

/** A parsed file, which any number of programs may link. */
final class PifagorFile implements ParsedFile {
  /** An example comment and its expression. */
  record ParsedExample(Example example, Fragment fragment) {}

  final Fragment code;
  final Comments comments;

  /** Parsed on demand, since most files of a project are never shown. */
  private final Lazy<List<ParsedExample>> examples = new Lazy<>(this::parseExamples);

  PifagorFile(Source source) {
    code = Fragment.ofFile(source);
    comments = new Comments(source, code.syntax.comments(), "//", "\"'");
  }

  @Override
  public Source source() {
    return code.source();
  }

  List<ParsedExample> examples() {
    return examples.get();
  }

  private List<ParsedExample> parseExamples() {
    List<ParsedExample> parsed = new ArrayList<>();
    for (Example example : comments.examples()) {
      if (example.expression().length() > 0) {
        parsed.add(
            new ParsedExample(example, Fragment.ofExpression(source().at(example.expression()))));
      }
    }
    return parsed;
  }
}
