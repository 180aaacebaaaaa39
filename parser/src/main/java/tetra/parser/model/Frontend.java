package tetra.parser.model;

import java.util.List;
import tetra.parser.text.Source;

/** Understands one language. No text makes it throw: what is wrong becomes a diagnostic. */
public interface Frontend extends Capable {
  /** The name in {@code --lang} and LSP's {@code languageId}. */
  String id();

  /** The name in prose. */
  String title();

  /** In lower case, with the dot. */
  String extension();

  /** Also those of files that are only included, and so are no modules of a folder or a project. */
  default List<String> extensions() {
    return List.of(extension());
  }

  /**
   * Those of related dialects. If the user names such a file, the parser says why it cannot run.
   */
  default List<String> refusedExtensions() {
    return List.of();
  }

  Linking linking();

  /** The characters after which an editor offers completion without being asked. */
  default List<String> completionTriggers() {
    return List.of(":");
  }

  /** The language's one table of predefined functions, types and constants. */
  List<Predefined> predefined();

  /** The meanings of its brackets, keywords and other signs. */
  SyntaxWords syntaxWords();

  /** Does all the work that needs only this text, so that callers can cache it by file. */
  ParsedFile parse(Source source);

  /** Resolves names across files that this frontend parsed, in the order given. */
  Program link(List<ParsedFile> files, FileResolver surroundings);

  /** Tells what a text that is typed at the prompt holds, and whether it is finished. */
  PromptEntry readEntry(Source typed);

  /** What the user writes at the prompt to use the last result. It holds one name. */
  default String lastResult() {
    return "it";
  }

  /** The expression in a form that can stand wherever a name can. */
  default String grouped(String expression) {
    return "[" + expression + "]";
  }

  /** The program of one text, which sees no other file. */
  default Program linkAlone(Source source) {
    return link(List.of(parse(source)), FileResolver.NONE);
  }
}
