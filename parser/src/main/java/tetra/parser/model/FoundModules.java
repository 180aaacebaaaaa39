package tetra.parser.model;

import java.util.List;
import java.util.Map;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/**
 * What was found for the imports that the files of a program do not supply themselves.
 *
 * @param added modules that run as part of the program, though not from their own entry points
 * @param related files that explain an import which is still open, and do not run
 * @param ties the error at each import that several modules supply equally well
 */
public record FoundModules(
    List<ParsedFile> added, List<ParsedFile> related, Map<Location, Diagnostic> ties) {
  public static final FoundModules NONE = new FoundModules(List.of(), List.of(), Map.of());
}
