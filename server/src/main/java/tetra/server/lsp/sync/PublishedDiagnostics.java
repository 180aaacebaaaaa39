package tetra.server.lsp.sync;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.server.program.Document;
import tetra.server.program.Uris;

/** The diagnostics that the client shows. It is told only of what changes. */
final class PublishedDiagnostics {
  private static final int MAX_PER_FILE = 500;

  private final Services services;
  private final Map<String, PublishDiagnosticsParams> shown = new HashMap<>();

  PublishedDiagnostics(Services services) {
    this.services = services;
  }

  /** The version is null for a file that is not open. */
  void set(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {
    Stream<Diagnostic> kept = diagnostics.stream();
    if (diagnostics.size() > MAX_PER_FILE) {
      kept = kept.sorted(Comparator.comparing(Diagnostic::severity)).limit(MAX_PER_FILE);
    }
    PublishDiagnosticsParams params =
        new PublishDiagnosticsParams(uri, kept.map(services.wire()::diagnostic).toList(), version);
    if (!params.equals(shown.put(uri, params))) {
      services.client().send("textDocument/publishDiagnostics", params);
    }
  }

  void clear(String uri) {
    set(uri, null, List.of());
    shown.remove(uri);
  }

  /** Makes these the only closed files that have diagnostics. */
  void setClosedFiles(Map<String, List<Diagnostic>> diagnostics) {
    List.copyOf(shown.values()).stream()
        .filter(params -> params.getVersion() == null && !diagnostics.containsKey(params.getUri()))
        .forEach(params -> clear(params.getUri()));
    diagnostics.forEach((uri, found) -> set(uri, null, found));
  }

  /** Withdraws what a file got while it was closed, if the client now spells its URI otherwise. */
  void opened(Document document) {
    Path path = document.path();
    if (path != null && !Uris.of(path).equals(document.uri()) && shown.containsKey(Uris.of(path))) {
      clear(Uris.of(path));
    }
  }
}
