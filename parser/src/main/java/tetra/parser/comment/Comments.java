package tetra.parser.comment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tetra.parser.model.Example;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** The comments of a file, and the examples and documentation in them. */
public final class Comments {
  private static final List<String> ARROWS = List.of("⇒", "==>");
  private static final String DECORATION = "/*-=#_~";

  private final Source source;
  private final List<Span> spans;
  private final String lineMarker;
  private final Literals literals;

  /** Finds a language's literals, in which an arrow is only text. */
  public interface Literals {
    /** The offset after the literal that starts at an offset, or that offset if none does. */
    int skip(String text, int offset, int limit);
  }

  /**
   * Takes the comments in text order. Those that lack the line marker are {@code /*} comments.
   *
   * @param quotes the characters that enclose literals, in which an arrow is only text
   */
  public Comments(Source source, List<Span> spans, String lineMarker, String quotes) {
    this(source, spans, lineMarker, new Quotes(quotes));
  }

  /** For a language whose literals are not simply enclosed in quotes. */
  public Comments(Source source, List<Span> spans, String lineMarker, Literals literals) {
    this.source = source;
    this.spans = spans;
    this.lineMarker = lineMarker;
    this.literals = literals;
  }

  /** Reads the expression of each example comment that has one, or that states a result. */
  public <T> List<ParsedExample<T>> parseExamples(Function<Location, T> reader) {
    List<ParsedExample<T>> parsed = new ArrayList<>();
    for (Example example : examples()) {
      Span stated = example.expected();
      if (example.expression().length() > 0 || (stated != null && stated.length() > 0)) {
        parsed.add(new ParsedExample<>(example, reader.apply(source.at(example.expression()))));
      }
    }
    return parsed;
  }

  /** The example comments, also those that hold no expression yet. */
  private List<Example> examples() {
    List<Example> examples = new ArrayList<>();
    for (Span comment : spans) {
      if (isExample(comment)) {
        examples.add(example(comment));
      }
    }
    return examples;
  }

  /**
   * Where a name stands as a whole word in the stated results, outside literals.
   *
   * @param nameMarks what a name may hold besides letters and digits
   */
  public List<Span> mentionsInStatedResults(String name, String nameMarks) {
    String text = source.text();
    List<Span> found = new ArrayList<>();
    for (Example example : examples()) {
      Span result = Objects.requireNonNullElse(example.expected(), Span.at(0));
      int at = result.start();
      while (at < result.end()) {
        int end = at;
        while (end < result.end()
            && (Character.isLetterOrDigit(text.charAt(end))
                || nameMarks.indexOf(text.charAt(end)) >= 0)) {
          end++;
        }
        if (end - at == name.length() && text.startsWith(name, at)) {
          found.add(new Span(at, end));
        }
        at = end > at ? end : Math.max(at + 1, literals.skip(text, at, result.end()));
      }
    }
    return found;
  }

  /**
   * The code of the example that the cursor is in, with its spaces so that it reaches the cursor.
   */
  public Optional<Span> exampleCodeAround(int offset) {
    Span comment = TextOrder.at(spans, span -> span, offset).filter(this::isExample).orElse(null);
    if (comment == null) {
      return Optional.empty();
    }
    Example example = example(comment);
    int start = comment.start() + lineMarker.length() + 1;
    int end = example.expected() == null ? comment.end() : example.expression().end();
    return Optional.of(new Span(start, end)).filter(code -> code.touches(offset));
  }

  /** A row of {@code >} is a ruler, not an example. */
  private boolean isExample(Span comment) {
    String text = source.text();
    int after = comment.start() + lineMarker.length();
    return text.startsWith(lineMarker, comment.start())
        && text.startsWith(">", after)
        && !text.startsWith(">>", after);
  }

  private Example example(Span comment) {
    String text = source.text();
    int start = comment.start() + lineMarker.length() + 1;
    int at = start;
    while (at < comment.end()) {
      for (String arrow : ARROWS) {
        if (text.startsWith(arrow, at)) {
          return new Example(
              comment, trimmed(start, at), trimmed(at + arrow.length(), comment.end()), true);
        }
      }
      at = Math.max(at + 1, literals.skip(text, at, comment.end()));
    }
    return new Example(comment, trimmed(start, comment.end()), null, true);
  }

  private Span trimmed(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(source.text().charAt(start))) {
      start++;
    }
    while (end > start && isSpace(source.text().charAt(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /**
   * The text of the comments on the lines directly above the definition that starts at an offset.
   */
  public String documentationAbove(int offset) {
    Deque<String> lines = new ArrayDeque<>();
    int below = offset;
    for (int i = TextOrder.firstFrom(spans, span -> span, offset) - 1;
        i >= 0 && isDirectlyAbove(spans.get(i), below);
        i--) {
      Span comment = spans.get(i);
      if (!isExample(comment)) {
        lines.push(prose(comment));
      }
      below = comment.start();
    }
    return String.join("\n", lines).strip();
  }

  private boolean isDirectlyAbove(Span comment, int offset) {
    Lines lines = source.lines();
    return lines.lineOf(offset) - lines.lineOf(comment.end()) <= 1
        && isBlank(comment.end(), offset)
        && isBlank(comment.start() - lines.columnOf(comment.start()), comment.start());
  }

  private boolean isBlank(int from, int to) {
    for (int i = to - 1; i >= Math.max(from, source.start()); i--) {
      if (!isSpace(source.text().charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private String prose(Span comment) {
    String text = source.text(comment);
    if (text.startsWith(lineMarker)) {
      return undecorated(text, lineMarker);
    }
    String inside = text.substring(2, Math.max(2, text.length() - 2));
    return inside.lines().map(line -> undecorated(line, "*")).collect(Collectors.joining("\n"));
  }

  /** A line without its marker, the right side of a box drawn with it, or a ruler. */
  private static String undecorated(String line, String marker) {
    String text = line.strip();
    if (text.chars().allMatch(c -> c == ' ' || DECORATION.indexOf(c) >= 0)) {
      return "";
    }
    int start = 0;
    while (start < text.length() && marker.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    boolean boxed = start > 0 && text.endsWith("  " + marker);
    return text.substring(start, text.length() - (boxed ? marker.length() : 0)).strip();
  }

  private record Quotes(String marks) implements Literals {
    @Override
    public int skip(String text, int offset, int limit) {
      char quote = text.charAt(offset);
      if (marks.indexOf(quote) < 0) {
        return offset;
      }
      int at = offset + 1;
      while (at < limit && text.charAt(at) != quote) {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return Math.min(at + 1, limit);
    }
  }
}
