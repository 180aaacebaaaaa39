package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import tetra.parser.text.Span;
import tetra.server.ide.Action;
import tetra.server.ide.InlayHints;
import tetra.server.live.InlineEvaluator;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.lsp.sync.ValueWait;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** Inlay hints. */
public final class HintRequests {
  private static final int MAX_PART_LENGTH = 30;

  private final Services services;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;

  public HintRequests(Services services, Publisher background) {
    this.services = services;
    this.evaluator = background.evaluator();
    this.wait = ValueWait.ofHints(services, background);
  }

  public void register(Connection connection) {
    connection.onSlowRequest("textDocument/inlayHint", this::request);
  }

  private CompletableFuture<?> request(Params params) {
    Range range = params.range();
    return wait.answer(params.uri(), file -> hints(file, range));
  }

  private List<InlayHint> hints(Analysis file, Range range) {
    Span span = Conversions.span(file.source().lines(), range);
    boolean inParts = services.client().isLsp4ij();
    Supplier<HoverText> pages =
        inParts
            ? () -> new HoverText(services.catalogue(), false)
            : services.client().pages("textDocument.hover.contentFormat");
    boolean takesCommands =
        inParts
            || services
                .client()
                .capability("textDocument.inlayHint.resolveSupport.properties")
                .items()
                .stream()
                .anyMatch(property -> property.text().orElse("").equals("label.command"));
    List<InlayHint> hints = new ArrayList<>();
    for (InlayHints.Hint hint :
        InlayHints.in(file, span, evaluator.valuesOf(file), services.catalogue(), pages)) {
      if (hints.size() == Conversions.MOST_ITEMS) {
        break;
      }
      InlayHint written =
          new InlayHint(
              Conversions.position(file.source(), hint.offset()), Either.forLeft(hint.label()));
      written.setPaddingLeft(true);
      if (inParts) {
        written.setLabel(parts(hint));
      } else {
        written.setTooltip(Conversions.documentation(hint.tooltip()));
      }
      if (takesCommands && hint.click() instanceof Action.ShowCause cause) {
        Range example = Conversions.range(file.source(), cause.span());
        attach(
            written,
            ActionRequests.showCause(services.client().text(cause.title()), file.uri(), example));
      }
      hints.add(written);
    }
    return hints;
  }

  /** Only the parts of a label can carry a command. */
  private static void attach(InlayHint hint, Command command) {
    if (hint.getLabel().isLeft()) {
      hint.setLabel(List.of(new InlayHintLabelPart(hint.getLabel().getLeft())));
    }
    hint.getLabel().getRight().forEach(part -> part.setCommand(command));
  }

  /** IntelliJ cuts each part of a label, and shows only the plain tooltips of parts, as HTML. */
  private static List<InlayHintLabelPart> parts(InlayHints.Hint hint) {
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
