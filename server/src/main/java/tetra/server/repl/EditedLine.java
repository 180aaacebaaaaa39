package tetra.server.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;

/**
 * Tells JLine which part of an entry Tab completes. Unlike a shell's words, it needs no quoting.
 */
record EditedLine(String line, int cursor, Suggestions suggestions)
    implements CompletingParsedLine {
  @Override
  public String word() {
    return line.substring(suggestions.start(), cursor);
  }

  @Override
  public List<String> words() {
    return List.of(word());
  }

  @Override
  public int wordIndex() {
    return 0;
  }

  @Override
  public int wordCursor() {
    return word().length();
  }

  @Override
  public int rawWordCursor() {
    return wordCursor();
  }

  @Override
  public int rawWordLength() {
    return wordCursor();
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate;
  }
}
