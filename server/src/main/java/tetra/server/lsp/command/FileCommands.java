package tetra.server.lsp.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Source;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.project.SilencingComments;
import tetra.server.source.Decoded;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;

/** The commands that describe one file, open or not. */
final class FileCommands {
  private static final int MAX_ERRORS = 100;

  private FileCommands() {}

  /** The errors that {@code tetra check} finds in it. They may hide its examples. */
  static List<Map<String, Object>> errors(Invocation call, Client client) {
    return SilencingComments.unsilenced(call.file().program(), call.file().model().diagnostics())
        .stream()
        .filter(Diagnostic::isError)
        .limit(MAX_ERRORS)
        .map(
            error ->
                Map.<String, Object>of(
                    "range",
                    Conversions.range(error.location()),
                    "message",
                    client.text(error.message())))
        .toList();
  }

  /** Null if the document has no file, or that holds no text. */
  static @Nullable Map<String, Object> encoding(Invocation call) {
    Source source = call.file().source();
    Path path = source.path();
    if (path == null) {
      return null;
    }
    try {
      Decoded stored = Decoder.read(path, source.name(), null);
      return Map.of("encoding", stored.charset().name(), "doubtful", stored.doubtful());
    } catch (UnreadableException unreadable) {
      return null;
    }
  }
}
