package tetra.server.ide;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.model.FileModel;
import tetra.parser.model.Highlight;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;

/** Highlights cut at line ends, since editors colour line by line. */
public final class ColourTokens {
  private ColourTokens() {}

  /** The part of a highlight that lies on one line. */
  public record Token(int line, int column, int length, Highlight highlight) {}

  public static List<Token> in(FileModel model, Span range) {
    Lines lines = model.source().lines();
    List<Token> tokens = new ArrayList<>();
    for (Highlight highlight : model.highlightsIn(range)) {
      Span span = highlight.span();

      int last = lines.lineOf(span.end());
      for (int line = lines.lineOf(span.start()); line <= last; line++) {
        Span whole = lines.span(line);
        int start = Math.max(span.start(), whole.start());
        int end = Math.min(span.end(), whole.end());
        if (start < end) {
          tokens.add(new Token(line, start - whole.start(), end - start, highlight));
        }
      }
    }
    return tokens;
  }
}
