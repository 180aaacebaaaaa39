package tetra.parser.smile;

import java.util.List;
import tetra.parser.ide.PromptReader;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Linking;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Predefined;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.SyntaxWords;
import tetra.parser.smile.builtin.PredefinedTable;
import tetra.parser.smile.builtin.SyntaxWordTable;
import tetra.parser.smile.check.CheckedExpression;
import tetra.parser.smile.check.SmileFile;
import tetra.parser.text.Source;

/**
 * Reads Smile. Its programs are {@link SmileProgram}s, and their snippets {@link
 * CheckedExpression}s.
 */
public final class SmileFrontend implements Frontend {
  @Override
  public String id() {
    return "smile";
  }

  @Override
  public String title() {
    return "Smile";
  }

  @Override
  public String extension() {
    return ".smile";
  }

  @Override
  public Linking linking() {
    return Linking.SINGLE_FILE;
  }

  @Override
  public SyntaxWords syntaxWords() {
    return SyntaxWordTable.WORDS;
  }

  @Override
  public List<Predefined> predefined() {
    return PredefinedTable.all();
  }

  @Override
  public ParsedFile parse(Source source) {
    return new SmileFile(source);
  }

  @Override
  public SmileProgram link(List<ParsedFile> files, FileResolver surroundings) {
    return new SmileProgram(
        files.isEmpty() ? new SmileFile(Source.withoutFile("", "")) : (SmileFile) files.get(0));
  }

  @Override
  public String grouped(String expression) {
    return "{" + expression + "}";
  }

  @Override
  public PromptEntry readEntry(Source typed) {
    return PromptReader.read(linkAlone(typed));
  }
}
