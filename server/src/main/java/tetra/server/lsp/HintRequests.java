package tetra.server.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import tetra.parser.text.Span;
import tetra.server.ide.Hints;
import tetra.server.ide.InlineEvaluator;
import tetra.server.ide.Page;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/**
 * Inlay hints. A request waits a little for values that are on their way, so that hints do not
 * flicker as the user types, and longer if the client cannot be told to ask again.
 */
final class HintRequests {
  private static final Duration PATIENCE = Duration.ofMillis(500);
  private static final Duration PATIENCE_WITHOUT_REFRESH = Duration.ofSeconds(10);

  private final Services services;
  private final InlineEvaluator evaluator;
  private final List<Request> waiting = new ArrayList<>();

  private record Request(InlayHintParams params, CompletableFuture<List<InlayHint>> answer) {}

  HintRequests(Services services, Background background) {
    this.services = services;
    this.evaluator = background.evaluator();
    background.onResults(() -> waiting.removeIf(request -> settle(request, false)));
  }

  void register(Connection connection) {
    connection.onSlowRequest("textDocument/inlayHint", InlayHintParams.class, this::request);
  }

  private CompletableFuture<?> request(InlayHintParams params) {
    Request request = new Request(params, new CompletableFuture<>());
    if (!settle(request, false)) {
      waiting.add(request);
      boolean refreshes = services.client().canRefresh("inlayHint");
      services
          .loop()
          .after(
              refreshes ? PATIENCE : PATIENCE_WITHOUT_REFRESH,
              () -> waiting.removeIf(each -> each.equals(request) && settle(each, true)));
    }
    return request.answer();
  }

  /** Answers if the time has come, and tells whether the request is done. */
  private boolean settle(Request request, boolean overdue) {
    InlayHintParams params = request.params();
    CompletableFuture<List<InlayHint>> answer = request.answer();
    if (answer.isDone()) {
      return true;
    }
    Workspace workspace = services.workspace();
    Analysis file =
        workspace.document(params.getTextDocument().getUri()).map(workspace::analysis).orElse(null);
    if (file == null) {
      answer.complete(List.of());
    } else if (overdue || evaluator.isFinished(file)) {
      answer.complete(hints(file, params.getRange()));
    }
    return answer.isDone();
  }

  private List<InlayHint> hints(Analysis file, Range range) {
    Span span = Wire.span(file.source().lines(), range);
    Supplier<Page> pages = services.client().pages("textDocument.hover.contentFormat");
    List<InlayHint> hints = new ArrayList<>();
    for (Hints.Hint hint :
        Hints.in(file, span, evaluator.valuesOf(file), services.catalogue(), pages)) {
      InlayHint written =
          new InlayHint(Wire.position(file.source(), hint.offset()), Either.forLeft(hint.label()));
      written.setPaddingLeft(true);
      written.setTooltip(Wire.documentation(hint.tooltip()));
      hints.add(written);
    }
    return hints;
  }
}
