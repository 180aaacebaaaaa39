package tetra.parser.model;

import java.util.List;
import java.util.Optional;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** One file of a program as an editor sees it. Lists are in text order. */
public interface FileModel {
  Source source();

  /** The problems in this file, those in the text of its examples included. */
  List<Diagnostic> diagnostics();

  /** Spans to colour. They do not overlap, but may cover several lines. */
  List<Highlight> highlights();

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

  /** Facts to show inside the text, such as inferred types. */
  default List<Note> hints() {
    return List.of();
  }

  /** Facts to add to a hover, such as the type of the expression there. */
  default List<Note> notesAt(int offset) {
    return List.of();
  }

  /** The part of an occurrence that renaming replaces: all of it, unless it has a fixed prefix. */
  default Span namePart(Occurrence occurrence) {
    return occurrence.span();
  }

  /** Where the stated results of examples print the name of a top-level symbol. */
  default List<Span> inStatedResults(Symbol symbol) {
    return List.of();
  }

  /** The changes that the language offers for a selection or, if that is empty, at the cursor. */
  default List<Refactoring> refactorings(Span selection) {
    return List.of();
  }

  /** Whether overloads have ranks that the user wrote. If not, signatures tell them apart. */
  default boolean ranksOverloads() {
    return true;
  }

  /** What the call of the name under the cursor resolves to, if that is known without a run. */
  default Optional<Choice> choiceAt(int offset) {
    return Optional.empty();
  }

  /** Where the live value of the name bound at a span is shown: after it, or after its type. */
  default int endOfBinding(Span name) {
    return name.end();
  }
}
