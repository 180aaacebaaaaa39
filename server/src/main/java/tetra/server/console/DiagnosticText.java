package tetra.server.console;

import java.util.Locale;
import tetra.evaluator.replay.WaitingCalls;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Lays out a diagnostic for a terminal, with the source line that it points at. */
public final class DiagnosticText {
  private static final int WIDTH = 120;
  private static final int MAX_MESSAGE_LENGTH = 2000;
  private static final int LEAD_IN = 40;

  private DiagnosticText() {}

  public static String of(Diagnostic diagnostic, Catalogue catalogue) {
    String key = "cli.line." + diagnostic.severity().name().toLowerCase(Locale.ROOT);
    StringBuilder text =
        new StringBuilder(line(catalogue.text(key, diagnostic.code(), diagnostic.message())));
    text.append(excerpt(diagnostic.location()));
    for (Diagnostic.Related related : diagnostic.related()) {
      if (WaitingCalls.isLine(related)) {
        String place = WaitingCalls.isCall(related) ? " (" + related.location() + ")" : "";
        text.append(line("  " + catalogue.text(related.message()) + place));
      } else {
        text.append(line(catalogue.text("cli.line.note", related.message())))
            .append(excerpt(related.location()));
      }
    }
    for (Diagnostic.Fix fix : diagnostic.fixes()) {
      text.append(line(catalogue.text("cli.line.fix", fix.title())));
    }
    return text.toString();
  }

  private static String line(String message) {
    boolean tooLong = message.length() > MAX_MESSAGE_LENGTH;
    return harmless(
            tooLong ? message.substring(0, boundary(message, MAX_MESSAGE_LENGTH)) + "…" : message)
        + "\n";
  }

  private static String excerpt(Location location) {
    String number = String.valueOf(location.line());
    String margin = " ".repeat(number.length() + 1);
    String place = margin + "--> " + harmless(location.toString()) + "\n";
    String text = location.source().text();
    if (text.isEmpty()) {
      return place;
    }
    Span line = location.source().lines().span(location.line() - 1);
    int room = WIDTH - margin.length() - " | ……".length();
    int start = Math.min(location.span().start(), line.end());
    boolean fits = start - line.start() < room - LEAD_IN || line.length() <= room;
    int from = fits ? line.start() : boundary(text, start - LEAD_IN);
    int to = boundary(text, Math.min(line.end(), from + room));
    String before = (from > line.start() ? "…" : "") + text.substring(from, start);
    String shown = before + text.substring(start, to) + (to < line.end() ? "…" : "");
    int marked = text.codePointCount(start, Math.max(start, Math.min(location.span().end(), to)));
    return place
        + margin
        + " |\n"
        + " "
        + number
        + " | "
        + harmless(shown)
        + "\n"
        + margin
        + " | "
        + " ".repeat(before.codePointCount(0, before.length()))
        + "^".repeat(Math.max(marked, 1))
        + "\n";
  }

  /** The offset, moved back if it would split a surrogate pair. */
  private static int boundary(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }

  /** Users' text must not steer the terminal, and a tab must be as wide as the space below it. */
  public static String harmless(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c != '\n' && Character.isISOControl(c)) {
        characters[i] = Character.isWhitespace(c) ? ' ' : '\uFFFD';
      }
    }
    return new String(characters);
  }
}
