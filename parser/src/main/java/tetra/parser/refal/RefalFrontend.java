package tetra.parser.refal;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.ide.PromptReader;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Linking;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Predefined;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.SyntaxWords;
import tetra.parser.model.capability.LimitedLines;
import tetra.parser.refal.builtin.PredefinedTable;
import tetra.parser.refal.builtin.SyntaxWordTable;
import tetra.parser.refal.resolve.Library;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.OtherDialects;
import tetra.parser.text.Source;

/** Reads Refal. */
public final class RefalFrontend implements Frontend, LimitedLines {
  private final Alphabet alphabet;
  private final Library library;

  public RefalFrontend(Alphabet alphabet) {
    this.alphabet = alphabet;
    library = new Library(alphabet);
  }

  @Override
  public String id() {
    return "refal";
  }

  @Override
  public String title() {
    return "Refal";
  }

  @Override
  public String extension() {
    return ".ref";
  }

  @Override
  public List<String> extensions() {
    return List.of(extension(), ".refi");
  }

  @Override
  public List<String> refusedExtensions() {
    return OtherDialects.SIMPLE_REFAL;
  }

  /** The order matters because the first file is {@code <Arg 0>}. */
  @Override
  public Linking linking() {
    return Linking.GIVEN_ORDER;
  }

  @Override
  public List<String> completionTriggers() {
    return List.of("<", ".", "&");
  }

  /** Classic Refal-5 refuses a file with a longer line. */
  @Override
  public int maxLineBytes() {
    return 198;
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
  public RefalFile parse(Source source) {
    return new RefalFile(source, alphabet);
  }

  @Override
  public RefalProgram link(List<ParsedFile> files, FileResolver surroundings) {
    List<RefalFile> parsed = new ArrayList<>(files.size());
    for (ParsedFile file : files) {
      parsed.add((RefalFile) file);
    }
    return new RefalProgram(parsed, surroundings, alphabet, library);
  }

  @Override
  public String lastResult() {
    return "<It>";
  }

  @Override
  public String grouped(String expression) {
    return " " + expression + " ";
  }

  @Override
  public PromptEntry readEntry(Source typed) {
    return PromptReader.read(linkAlone(typed));
  }
}
