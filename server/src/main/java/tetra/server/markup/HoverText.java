package tetra.server.markup;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;

/** Text for a popup, as Markdown or as plain text. Whatever is put on it stays text. */
public final class HoverText {
  private static final Pattern LINE_END = Pattern.compile("\\R");

  private final Catalogue catalogue;
  private final boolean markdown;
  private final StringJoiner blocks = new StringJoiner("\n\n");
  private boolean hasImage;
  private boolean imagesAsPng;

  /** A piece of a line, already written for this page. */
  public record Inline(String written) {}

  public HoverText(Catalogue catalogue, boolean markdown) {
    this.catalogue = catalogue;
    this.markdown = markdown;
  }

  /** For IntelliJ, which shows no SVG, and takes the target of a Markdown image for a path. */
  public HoverText withImagesAsPng() {
    imagesAsPng = true;
    return this;
  }

  public boolean isMarkdown() {
    return markdown;
  }

  public boolean isEmpty() {
    return blocks.length() == 0;
  }

  @Override
  public String toString() {
    return blocks.toString();
  }

  public Inline text(String text) {
    String line = oneLine(text);
    return new Inline(markdown ? Markdown.escaped(line) : line);
  }

  /** A catalogue's text, in which backticks mark code. */
  public Inline text(Message message) {
    String[] parts = catalogue.text(message).split("`", -1);
    if (parts.length % 2 == 0) {
      return text(String.join("`", parts));
    }
    StringBuilder written = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      written.append((i % 2 == 0 ? text(parts[i]) : code(parts[i])).written());
    }
    return new Inline(written.toString());
  }

  public Inline code(String code) {
    String line = oneLine(code);
    if (!markdown || line.isEmpty()) {
      return new Inline(line);
    }
    String fence = fenceFor(line, 1);
    String gap = fence.length() > 1 ? " " : "";
    return new Inline(fence + gap + line + gap + fence);
  }

  public Inline link(String label, String uri) {
    if (!markdown) {
      return text(label);
    }
    StringBuilder target = new StringBuilder();
    for (int i = 0; i < uri.length(); i++) {
      char c = uri.charAt(i);
      boolean endsLink = c <= ' ' || "()<>|\\`\"".indexOf(c) >= 0;
      target.append(endsLink ? String.format("%%%02X", (int) c) : String.valueOf(c));
    }
    return new Inline("[" + text(label).written() + "](" + target + ")");
  }

  public void paragraph(Message message) {
    blocks.add(text(message).written());
  }

  /** Adds a user's plain text, keeping its line breaks. */
  public void paragraph(String text) {
    if (!text.isBlank()) {
      Stream<String> lines = text.strip().lines().map(line -> text(line.strip()).written());
      blocks.add(lines.collect(Collectors.joining(markdown ? "  \n" : "\n")));
    }
  }

  public void codeBlock(String language, String code) {
    String fence = fenceFor(code, 3);
    blocks.add(markdown ? fence + language + "\n" + code + "\n" + fence : code);
  }

  /** Adds an SVG document as an image, in which nothing can run. Only the first one is shown. */
  public void image(String svg) {
    if (markdown && !hasImage) {
      hasImage = true;
      Base64.Encoder base64 = Base64.getEncoder();
      blocks.add(
          imagesAsPng
              ? "<img src=\"data:image/png;base64,"
                  + base64.encodeToString(PreviewPng.of(svg))
                  + "\">"
              : "![](data:image/svg+xml;base64,"
                  + base64.encodeToString(svg.getBytes(StandardCharsets.UTF_8))
                  + ")");
    }
  }

  public void list(List<Inline> items) {
    blocks.add(items.stream().map(item -> "- " + item.written()).collect(Collectors.joining("\n")));
  }

  /** Adds a table, without the columns that are empty in every row. */
  public void table(List<Message> headings, List<List<Inline>> rows) {
    int[] columns =
        IntStream.range(0, headings.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).written().isEmpty()))
            .toArray();
    StringJoiner table = new StringJoiner("\n");
    table.add(row(headings.stream().map(this::text).toList(), columns));
    if (markdown) {
      table.add("|:--".repeat(columns.length) + "|");
    }
    rows.forEach(cells -> table.add(row(cells, columns)));
    blocks.add(table.toString());
  }

  private String row(List<Inline> cells, int[] columns) {
    StringJoiner row = markdown ? new StringJoiner(" | ", "| ", " |") : new StringJoiner(" | ");
    for (int column : columns) {
      String cell = cells.get(column).written();
      // A bar ends a cell even inside code, unless an odd number of backslashes precedes it.
      row.add(markdown ? cell.replaceAll("(?<!\\\\)((?:\\\\\\\\)*+)\\|", "$1\\\\|") : cell);
    }
    return row.toString();
  }

  private static String oneLine(String text) {
    return LINE_END.matcher(text).replaceAll(" ");
  }

  private static String fenceFor(String code, int shortest) {
    int length = shortest;
    int run = 0;
    for (int i = 0; i < code.length(); i++) {
      run = code.charAt(i) == '`' ? run + 1 : 0;
      length = Math.max(length, run + 1);
    }
    return "`".repeat(length);
  }
}
