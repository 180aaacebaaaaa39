package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import tetra.parser.text.Span;
import tetra.server.ide.Folding;
import tetra.server.ide.SelectionRanges;
import tetra.server.ide.Usages;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.sync.Services;
import tetra.server.workspace.Analysis;

/** Highlights, folding and selection: the requests that give ranges of one document. */
public final class RangeRequests {
  private static final int MOST_RANGES = 5_000;

  private final Services services;

  public RangeRequests(Services services) {
    this.services = services;
  }

  public void register(Connection connection) {
    connection.onRequest(
        "textDocument/documentHighlight",
        params -> services.about(params, file -> highlights(file, params.position())));
    connection.onRequest(
        "textDocument/foldingRange", params -> services.about(params, RangeRequests::folds));
    connection.onRequest(
        "textDocument/selectionRange",
        params -> services.about(params, file -> selections(file, params.positions())));
  }

  private static List<DocumentHighlight> highlights(Analysis file, Position cursor) {
    return Usages.highlighted(file.model(), Conversions.offset(file.source().lines(), cursor))
        .stream()
        .limit(MOST_RANGES)
        .map(
            usage ->
                new DocumentHighlight(
                    Conversions.range(usage.location()),
                    usage.occurrence().definition()
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }

  private static List<FoldingRange> folds(Analysis file) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Folding.Fold fold : Folding.of(file).stream().limit(MOST_RANGES).toList()) {
      FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
      range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
      ranges.add(range);
    }
    return ranges;
  }

  private static List<SelectionRange> selections(Analysis file, List<Position> cursors) {
    SelectionRanges selections = new SelectionRanges(file);
    List<SelectionRange> innermost = new ArrayList<>();
    for (Position cursor : cursors) {
      List<Span> spans = selections.at(Conversions.offset(file.source().lines(), cursor));
      SelectionRange range = null;
      for (int i = spans.size() - 1; i >= 0; i--) {
        range = new SelectionRange(Conversions.range(file.source(), spans.get(i)), range);
      }
      innermost.add(Objects.requireNonNull(range));
    }
    return innermost;
  }
}
