package tetra.parser.model;

import java.util.List;
import java.util.Optional;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A file's syntax tree and what follows from it alone. Only its own language looks inside. */
public interface ParsedFile extends Capable {
  Source source();

  /**
   * Equals {@link Frontend#parse} of a later version of this file, but redoes only what it must.
   */
  ParsedFile reparse(Source edited);

  /** The errors in its code; an error in an example comment is not among them. */
  List<Diagnostic> syntaxErrors();

  /** Its tokens and comments in text order, also if it has errors. */
  List<Lexeme> lexemes();

  /**
   * Those of a few top-level items, up to the one at the cursor. No bracket is open before them.
   */
  List<Lexeme> lexemesAround(int offset);

  /** Whether a name that is typed after this code is a new one. */
  Optional<NewName> newNameAfter(CodeBefore code);

  /** The nodes of its tree around the cursor. Selection adds them to what the lexemes show. */
  List<Span> nodesAt(int offset);
}
