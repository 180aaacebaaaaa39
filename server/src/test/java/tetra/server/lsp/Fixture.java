package tetra.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.parser.text.Lines;

/**
 * Source text in which {@code $0} is the cursor, and carets in a comment mark ranges of the line
 * above.
 */
public record Fixture(String text, JsonObject cursor, List<JsonElement> marked) {
  private static final Pattern CARET_LINE = Pattern.compile(" *//[ ^]*\\^");
  private static final Pattern CARETS = Pattern.compile("\\^+");

  static Fixture of(String written) {
    String text = written.replace("$0", "");
    Lines lines = new Lines(text);
    List<JsonElement> marked = new ArrayList<>();
    for (int line = 0; line < lines.count(); line++) {
      String content = text.substring(lines.span(line).start(), lines.span(line).end());
      Matcher carets = CARETS.matcher(CARET_LINE.matcher(content).matches() ? content : "");
      while (carets.find()) {
        marked.add(range(line - 1, carets.start(), line - 1, carets.end()));
      }
    }
    int cursor = Math.max(written.indexOf("$0"), 0);
    return new Fixture(text, position(lines.lineOf(cursor), lines.columnOf(cursor)), marked);
  }

  static JsonObject position(int line, int column) {
    return Editor.json("{line: %s, character: %s}", line, column);
  }

  public static JsonObject range(int line, int column, int endLine, int endColumn) {
    return Editor.json(
        "{start: %s, end: %s}", position(line, column), position(endLine, endColumn));
  }

  static int offset(String text, JsonElement position) {
    return new Lines(text)
        .offsetOf(
            Editor.at(position, "line").getAsInt(), Editor.at(position, "character").getAsInt());
  }

  static String covered(String text, JsonElement range) {
    return text.substring(
        offset(text, Editor.at(range, "start")), offset(text, Editor.at(range, "end")));
  }

  /** The text after a text edit, or after an array of them in text order. */
  static String edited(String text, JsonElement edit) {
    if (edit instanceof JsonArray edits) {
      for (int i = edits.size() - 1; i >= 0; i--) {
        text = edited(text, edits.get(i));
      }
      return text;
    }
    return text.substring(0, offset(text, Editor.at(edit, "range.start")))
        + Editor.text(edit, "newText")
        + text.substring(offset(text, Editor.at(edit, "range.end")));
  }

  /** Each semantic token as its text, its type and its modifiers. */
  static List<String> tokens(Editor editor, String uri, String text) {
    JsonElement legend = Editor.at(editor.capabilities(), "semanticTokensProvider.legend");
    JsonArray data = Editor.at(editor.ask("semanticTokens/full", uri), "data").getAsJsonArray();
    Lines lines = new Lines(text);
    List<String> tokens = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i).getAsInt();
      column = data.get(i + 1).getAsInt() + (data.get(i).getAsInt() == 0 ? column : 0);
      int start = lines.offsetOf(line, column);
      StringJoiner token = new StringJoiner(" ");
      token.add(text.substring(start, start + data.get(i + 2).getAsInt()));
      token.add(Editor.text(legend, "tokenTypes." + data.get(i + 3)));
      BitSet.valueOf(new long[] {data.get(i + 4).getAsLong()}).stream()
          .forEach(bit -> token.add(Editor.text(legend, "tokenModifiers." + bit)));
      tokens.add(token.toString());
    }
    return tokens;
  }
}
