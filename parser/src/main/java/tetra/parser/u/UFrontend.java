package tetra.parser.u;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.ide.PromptReader;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Linking;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Predefined;
import tetra.parser.model.Program;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.SyntaxWords;
import tetra.parser.text.Source;
import tetra.parser.u.builtin.PredefinedTable;
import tetra.parser.u.builtin.SyntaxWordTable;
import tetra.parser.u.resolve.UFile;
import tetra.parser.u.resolve.USnippet;
import tetra.parser.u.syntax.Syntax;

/** Reads U. Its programs are {@link UProgram}s, and their snippets are {@link USnippet}s. */
public final class UFrontend implements Frontend {
  @Override
  public String id() {
    return "u";
  }

  @Override
  public String title() {
    return "U";
  }

  @Override
  public String extension() {
    return ".u";
  }

  @Override
  public Linking linking() {
    return Linking.INCLUDES;
  }

  /** After a colon or a dot comes a number or a new line as often as a name. */
  @Override
  public List<String> completionTriggers() {
    return List.of();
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
    return new UFile(source);
  }

  @Override
  public Program link(List<ParsedFile> files, FileResolver surroundings) {
    List<UFile> parsed = new ArrayList<>(files.size());
    for (ParsedFile file : files) {
      parsed.add((UFile) file);
    }
    return new UProgram(parsed, surroundings);
  }

  @Override
  public String grouped(String expression) {
    return "(" + expression + ")";
  }

  @Override
  public PromptEntry readEntry(Source typed) {
    return PromptReader.read(linkAlone(typed), Syntax.endsInOpenComment(typed));
  }
}
