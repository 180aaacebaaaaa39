package tetra.server.lsp.rpc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.text.Edit;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.markup.HoverText;
import tetra.server.protocol.PlainText;
import tetra.server.workspace.Workspace;

/** Converts between Tetra's types and the protocol's. */
public final class Conversions {
  /** The most lenses, hints or edits in one answer. A dense file would fill the heap with them. */
  public static final int MOST_ITEMS = 10_000;

  private static final int MESSAGE_LENGTH = 1_000;

  private final Workspace workspace;
  private final Client client;

  public Conversions(Workspace workspace, Client client) {
    this.workspace = workspace;
    this.client = client;
  }

  public static int offset(Lines lines, Position position) {
    return lines.offsetOf(position.getLine(), position.getCharacter());
  }

  public static Span span(Lines lines, Range range) {
    return Span.at(offset(lines, range.getStart())).union(Span.at(offset(lines, range.getEnd())));
  }

  public static Position position(Source source, int offset) {
    return new Position(source.lines().lineOf(offset), source.lines().columnOf(offset));
  }

  public static Range range(Source source, Span span) {
    return new Range(position(source, span.start()), position(source, span.end()));
  }

  public static Range range(Location location) {
    return range(location.source(), location.span());
  }

  public static MarkupContent markup(HoverText page) {
    return new MarkupContent(
        page.isMarkdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, page.toString());
  }

  /** A client that lists no format takes only a string. Null if the page is empty. */
  public static @Nullable Either<String, MarkupContent> documentation(HoverText page) {
    if (page.isEmpty()) {
      return null;
    }
    return page.isMarkdown() ? Either.forRight(markup(page)) : Either.forLeft(page.toString());
  }

  public org.eclipse.lsp4j.Location location(Location location) {
    return new org.eclipse.lsp4j.Location(workspace.uriOf(location.source()), range(location));
  }

  public org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case HINT -> DiagnosticSeverity.Hint;
        };
    String message =
        PlainText.message(Truncation.upTo(client.text(diagnostic.message()), MESSAGE_LENGTH));
    var written =
        new org.eclipse.lsp4j.Diagnostic(
            range(diagnostic.location()), message, severity, "tetra", diagnostic.code());
    if (diagnostic.has(DiagnosticTag.UNUSED)) {
      written.setTags(List.of(org.eclipse.lsp4j.DiagnosticTag.Unnecessary));
    }
    if (!diagnostic.related().isEmpty()
        && client.can("textDocument.publishDiagnostics.relatedInformation")) {
      written.setRelatedInformation(
          diagnostic.related().stream()
              .map(
                  related ->
                      new DiagnosticRelatedInformation(
                          location(related.location()),
                          PlainText.message(client.text(related.message()))))
              .toList());
    }
    return written;
  }

  /** The edits of one source. Very many go as one, which is far shorter than their ranges. */
  public static List<TextEdit> textEdits(List<Edit> edits) {
    if (edits.size() <= MOST_ITEMS) {
      return edits.stream()
          .map(edit -> new TextEdit(range(edit.location()), edit.replacement()))
          .toList();
    }
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparingInt(edit -> edit.location().span().start()));
    Location first = ordered.get(0).location();
    Location all =
        first.source().at(first.span().union(ordered.get(ordered.size() - 1).location().span()));
    return List.of(new TextEdit(range(all), Edit.applied(all, ordered)));
  }
}
