package tetra.parser.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One version of one text. Two versions of a file are different objects and never equal. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final Lines lines;
  private final boolean bundled;

  /**
   * Wraps decoded text.
   *
   * @param name what messages call it
   * @param path absolute and normalised; null for text that has no file
   */
  public Source(String name, @Nullable Path path, String text) {
    this(name, path, text, false);
  }

  private Source(String name, @Nullable Path path, String text, boolean bundled) {
    this.bundled = bundled;
    this.name = name;
    this.path = path;
    this.text = text;
    this.lines = new Lines(text);
  }

  public static Source withoutFile(String name, String text) {
    return new Source(name, null, text);
  }

  /** Reads a library that ships in the jar, under {@code tetra/library}. It has no path. */
  public static Source bundled(String fileName) {
    try (InputStream in = Source.class.getResourceAsStream("/tetra/library/" + fileName)) {
      byte[] bytes = Objects.requireNonNull(in, fileName).readAllBytes();
      return new Source(fileName, null, new String(bytes, StandardCharsets.UTF_8), true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isBundled() {
    return bundled;
  }

  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Where the text proper begins: after the byte-order mark, which some editors pass on. */
  public int start() {
    return text.startsWith("\uFEFF") ? 1 : 0;
  }

  public Lines lines() {
    return lines;
  }

  /** What ends the line at an offset, or else the line before: new lines there should match. */
  public String lineEndAt(int offset) {
    int line = Math.min(lines.lineOf(offset), lines.count() - 2);
    return line < 0 ? "\n" : text.substring(lines.span(line).end(), lines.span(line + 1).start());
  }

  public Location at(Span span) {
    return new Location(this, span);
  }

  public Location whole() {
    return at(new Span(0, text.length()));
  }

  @Override
  public String toString() {
    return name;
  }
}
