package tetra.server.workspace;

import java.util.List;
import tetra.evaluator.Language;
import tetra.parser.model.FileModel;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.text.Source;

/**
 * One version of a file within its program. It never changes, so any thread may read it.
 *
 * @param uri as the editor spells it
 * @param members the files that were linked, without any that they borrow from
 */
public record Analysis(
    String uri,
    Language language,
    Program program,
    ParsedFile parsed,
    FileModel model,
    List<Source> members) {

  public Source source() {
    return model.source();
  }

  public String languageId() {
    return language.frontend().id();
  }
}
