package tetra.parser.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tetra.parser.text.Source;

/**
 * The only way from a program to files that it was not given. The editor answers from unsaved text,
 * and learns from the questions which files a program depends on.
 */
public interface FileResolver {
  /** Nothing else exists: for requests that may not see the file system. */
  FileResolver NONE =
      new FileResolver() {
        @Override
        public boolean standsAlone() {
          return false;
        }

        @Override
        public List<ParsedFile> siblingsOf(Source source) {
          return List.of();
        }

        @Override
        public Optional<ParsedFile> fileAt(Path path) {
          return Optional.empty();
        }
      };

  /** Whether the program is a single file that belongs to no project. */
  boolean standsAlone();

  /** The modules for a program of {@link ModuleFile}s. */
  default FoundModules modules() {
    return FoundModules.NONE;
  }

  /** The other files of this language in the folder of {@code source}, in path order. */
  List<ParsedFile> siblingsOf(Source source);

  /**
   * For a message: the name of a file beside {@code source} that holds a word, has the extension of
   * a compiled module, and has no source of its own.
   */
  default Optional<String> compiledSiblingWith(Source source, String extension, String word) {
    return Optional.empty();
  }

  /** A file that the program names itself; empty if it cannot be read. */
  Optional<ParsedFile> fileAt(Path path);
}
