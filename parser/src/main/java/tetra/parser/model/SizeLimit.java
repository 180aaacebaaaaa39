package tetra.parser.model;

import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** How long a text may be. Any text within the limit is analysed in a heap of 512 MB. */
public final class SizeLimit {
  /** In characters, so that the limit is the same in every encoding. */
  public static final int MAX_LENGTH = 2_000_000;

  /** Each may become a node of the tree and a diagnostic, so they decide the memory needed. */
  public static final int MAX_WORDS_AND_SIGNS = 500_000;

  private SizeLimit() {}

  public static boolean isExceededBy(String text) {
    return text.length() > MAX_LENGTH
        || (text.length() > MAX_WORDS_AND_SIGNS && wordsAndSigns(text) > MAX_WORDS_AND_SIGNS);
  }

  private static int wordsAndSigns(String text) {
    int count = 0;
    boolean inWord = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = Character.isLetterOrDigit(c);
      count += Character.isWhitespace(c) || (letter && inWord) ? 0 : 1;
      inWord = letter;
    }
    return count;
  }

  public static Message reason() {
    return Message.of("file.too-large", MAX_LENGTH, MAX_WORDS_AND_SIGNS);
  }

  /** The one error of a text that is too long, at the start of the source that stands in for it. */
  public static Diagnostic tooLargeError(Source standIn) {
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, standIn.at(Span.at(0)), reason());
  }
}
