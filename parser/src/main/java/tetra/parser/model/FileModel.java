package tetra.parser.model;

import java.util.List;
import java.util.Optional;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** One file of a program as an editor sees it. Lists are in text order. */
public interface FileModel extends Capable {
  Source source();

  /** The problems in this file, those in the text of its examples included. */
  List<Diagnostic> diagnostics();

  /** Spans to colour. They do not overlap, but may cover several lines. */
  List<Highlight> highlights();

  /** Those of them that overlap a part of the text. It costs less if the part is short. */
  List<Highlight> highlightsIn(Span part);

  /** Every name, sign and selector with a known meaning, also inside examples. */
  List<Occurrence> occurrences();

  /** The occurrence under the cursor, or else the one that ends there. */
  Optional<Occurrence> occurrenceAt(int offset);

  /** The top-level definitions, each overload by itself. */
  List<Definition> outline();

  /** What is evaluated as the user types: example comments and top-level constants. */
  List<Example> examples();

  /** What may be written at the cursor, the likeliest first; nothing in a string or a comment. */
  List<Symbol> completionsAt(int offset);

  /** The application whose argument the cursor is in. */
  Optional<CallSite> callAt(int offset);

  /** The part of an occurrence that renaming replaces: all of it, unless it has a fixed prefix. */
  Span namePart(Occurrence occurrence);

  /** Where the stated results of examples print the name of a top-level symbol. */
  List<Span> mentionsInStatedResults(Symbol symbol);
}
