package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tetra.parser.ide.PromptReader;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Linking;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Predefined;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.SyntaxWords;
import tetra.parser.pifagor.builtin.LibraryTable;
import tetra.parser.pifagor.builtin.PredefinedTable;
import tetra.parser.pifagor.builtin.SyntaxWordTable;
import tetra.parser.pifagor.resolve.Library;
import tetra.parser.pifagor.resolve.PifagorFile;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.text.Source;

/**
 * Reads Pifagor. Its programs are {@link PifagorProgram}s, and their snippets are {@link
 * ResolvedExpression}.
 */
public final class PifagorFrontend implements Frontend {
  private final Library library = new Library();

  @Override
  public String id() {
    return "pifagor";
  }

  @Override
  public String title() {
    return "Pifagor";
  }

  @Override
  public String extension() {
    return ".pfg";
  }

  @Override
  public Linking linking() {
    return Linking.PATH_ORDER;
  }

  @Override
  public SyntaxWords syntaxWords() {
    return SyntaxWordTable.WORDS;
  }

  @Override
  public List<Predefined> predefined() {
    return Stream.concat(PredefinedTable.all().stream(), LibraryTable.all().stream()).toList();
  }

  @Override
  public ParsedFile parse(Source source) {
    return new PifagorFile(source);
  }

  @Override
  public PifagorProgram link(List<ParsedFile> files, FileResolver surroundings) {
    List<PifagorFile> parsed = new ArrayList<>(files.size());
    for (ParsedFile file : files) {
      parsed.add((PifagorFile) file);
    }
    return new PifagorProgram(parsed, surroundings, library);
  }

  @Override
  public PromptEntry readEntry(Source typed) {
    return PromptReader.read(linkAlone(typed));
  }
}
