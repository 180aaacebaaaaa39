package tetra.server.lsp;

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

/** Inlay hints. */
final class HintRequests {
  private final Services services;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;

  HintRequests(Services services, Background background) {
    this.services = services;
    this.evaluator = background.evaluator();
    this.wait = new ValueWait(services, background, "inlayHint");
  }

  void register(Connection connection) {
    connection.onSlowRequest("textDocument/inlayHint", InlayHintParams.class, this::request);
  }

  private CompletableFuture<?> request(InlayHintParams params) {
    return wait.answer(params.getTextDocument().getUri(), file -> hints(file, params.getRange()));
  }

  private List<InlayHint> hints(Analysis file, Range range) {
    Span span = Wire.span(file.source().lines(), range);
    Supplier<Page> pages = services.client().pages("textDocument.hover.contentFormat");
    List<InlayHint> hints = new ArrayList<>();
    for (Hints.Hint hint :
        Hints.in(file, span, evaluator.valuesOf(file), services.catalogue(), pages)) {
      if (hints.size() == Wire.MOST_ITEMS) {
        break;
      }
      InlayHint written =
          new InlayHint(Wire.position(file.source(), hint.offset()), Either.forLeft(hint.label()));
      written.setPaddingLeft(true);
      written.setTooltip(Wire.documentation(hint.tooltip()));
      hints.add(written);
    }
    return hints;
  }
}
