package tetra.server.program;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Source;
import tetra.server.source.Decoded;
import tetra.server.source.UnreadableException;

/**
 * What reading a file gave.
 *
 * @param parsed empty if there is a failure
 * @param decoded how it was stored; null for an editor's text, and after a failure
 */
public record SourceFile(
    ParsedFile parsed, @Nullable Decoded decoded, @Nullable UnreadableException failure) {
  public Optional<ParsedFile> ifReadable() {
    return failure == null ? Optional.of(parsed) : Optional.empty();
  }

  /** Why the file gave no text. */
  public Optional<Diagnostic> problem() {
    Source source = parsed.source();
    return Optional.ofNullable(failure)
        .map(found -> found.diagnostic(source.name(), Objects.requireNonNull(source.path())));
  }
}
