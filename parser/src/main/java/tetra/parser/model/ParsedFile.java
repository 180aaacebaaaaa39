package tetra.parser.model;

import tetra.parser.text.Source;

/** A file's syntax tree and what follows from it alone. Only its own language looks inside. */
public interface ParsedFile {
  Source source();
}
