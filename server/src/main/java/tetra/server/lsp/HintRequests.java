package tetra.server.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import tetra.parser.text.Span;
import tetra.server.ide.Hints;
import tetra.server.ide.InlineEvaluator;
import tetra.server.ide.Page;
import tetra.server.workspace.Analysis;

/** Inlay hints. */
final class HintRequests {
  private static final int MAX_PART_LENGTH = 30;

  private final Services services;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;

  HintRequests(Services services, Background background) {
    this.services = services;
    this.evaluator = background.evaluator();
    this.wait = new ValueWait(services, background, "inlayHint");
  }

  void register(Connection connection) {
    connection.onSlowRequest("textDocument/inlayHint", this::request);
  }

  private CompletableFuture<?> request(Params params) {
    Range range = params.range();
    return wait.answer(params.uri(), file -> hints(file, range));
  }

  private List<InlayHint> hints(Analysis file, Range range) {
    Span span = Wire.span(file.source().lines(), range);
    boolean inParts = services.client().isLsp4ij();
    Supplier<Page> pages =
        inParts
            ? () -> new Page(services.catalogue(), false)
            : services.client().pages("textDocument.hover.contentFormat");
    List<InlayHint> hints = new ArrayList<>();
    for (Hints.Hint hint :
        Hints.in(file, span, evaluator.valuesOf(file), services.catalogue(), pages)) {
      if (hints.size() == Wire.MOST_ITEMS) {
        break;
      }
      InlayHint written =
          new InlayHint(Wire.position(file.source(), hint.offset()), Either.forLeft(hint.label()));
      written.setPaddingLeft(true);
      if (inParts) {
        written.setLabel(parts(hint));
      } else {
        written.setTooltip(Wire.documentation(hint.tooltip()));
      }
      hints.add(written);
    }
    return hints;
  }

  /** IntelliJ cuts each part of a label, and shows only the plain tooltips of parts, as HTML. */
  private static List<InlayHintLabelPart> parts(Hints.Hint hint) {
    String label = hint.label();
    List<InlayHintLabelPart> parts = new ArrayList<>();
    for (int start = 0, end; start < label.length(); start = end) {
      end = Math.min(label.length(), start + MAX_PART_LENGTH);
      end -= end < label.length() && Character.isLowSurrogate(label.charAt(end)) ? 1 : 0;
      parts.add(new InlayHintLabelPart(label.substring(start, end)));
    }
    if (!parts.isEmpty() && !hint.tooltip().isEmpty()) {
      parts.get(0).setTooltip(hint.tooltip().toString().replace("&", "&amp;").replace("<", "&lt;"));
    }
    return parts;
  }
}
