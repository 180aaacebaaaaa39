package tetra.server.source;

import java.nio.charset.Charset;
import java.util.Optional;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.FileModel;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * The text of a file, and how it was stored.
 *
 * @param text without the byte-order mark and a final Ctrl+Z; broken bytes read as U+FFFD
 * @param doubtful whether the code page fits poorly, or another fits nearly as well
 * @param broken whether some bytes are not valid in the charset
 */
public record Decoded(
    String text, Charset charset, boolean byteOrderMark, boolean doubtful, boolean broken) {
  /** Warns at the first character outside a comment that may have been misread. */
  public Optional<Diagnostic> doubtIn(FileModel model) {
    int from = 0;
    for (Highlight highlight : model.highlights()) {
      if (highlight.role() == Role.COMMENT) {
        Optional<Diagnostic> found = doubtBetween(model.source(), from, highlight.span().start());
        if (found.isPresent()) {
          return found;
        }
        from = highlight.span().end();
      }
    }
    return doubtBetween(model.source(), from, text.length());
  }

  private Optional<Diagnostic> doubtBetween(Source source, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      boolean lost = broken && c == '\uFFFD';
      if (lost || (doubtful && c >= 0x80)) {
        Message message =
            Message.of(lost ? "file.encoding.broken" : "file.encoding.guessed", charset.name());
        return Optional.of(
            Diagnostic.warning(Diagnostic.Kind.SYNTAX, source.at(new Span(i, i + 1)), message));
      }
    }
    return Optional.empty();
  }
}
