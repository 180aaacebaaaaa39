package tetra.server.repl;

import java.util.Arrays;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import tetra.parser.model.Frontend;
import tetra.parser.model.Highlight;
import tetra.parser.text.Source;
import tetra.server.console.DiagnosticText;

/** Colours an entry as it is typed, with the terminal's own colours so that any theme suits. */
final class EntryColours {
  /** The entry is read anew at each key. */
  private static final int MAX_LENGTH = 5_000;

  private EntryColours() {}

  static AttributedString of(String entry, Frontend frontend) {
    AttributedStyle[] styles = new AttributedStyle[entry.length()];
    Arrays.fill(styles, AttributedStyle.DEFAULT);
    if (entry.length() <= MAX_LENGTH && !PromptCommand.looksLikeCommand(entry)) {
      Source source = Source.withoutFile("", entry);
      for (Highlight each : frontend.linkAlone(source).model(source).highlights()) {
        Arrays.fill(styles, each.span().start(), each.span().end(), styleOf(each));
      }
    }
    String text = DiagnosticText.harmless(entry);
    AttributedStringBuilder coloured = new AttributedStringBuilder();
    for (int i = 0; i < styles.length; i++) {
      coloured.style(styles[i]).append(text.charAt(i));
    }
    return coloured.toAttributedString();
  }

  private static AttributedStyle styleOf(Highlight highlight) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (highlight.role()) {
      case KEYWORD -> plain.foreground(AttributedStyle.MAGENTA);
      case NUMBER -> plain.foreground(AttributedStyle.CYAN);
      case STRING -> plain.foreground(AttributedStyle.GREEN);
      case FUNCTION, TYPE -> plain.foreground(AttributedStyle.YELLOW);
      case COMMENT -> plain.faint();
      case CONSTANT, PARAMETER, VARIABLE, FIELD, OPERATOR -> plain;
    };
  }
}
