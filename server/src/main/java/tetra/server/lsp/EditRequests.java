package tetra.server.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import tetra.parser.format.Formatter;
import tetra.parser.text.Span;
import tetra.server.ide.RefusedException;
import tetra.server.ide.Rename;
import tetra.server.workspace.Analysis;

/** Renaming and formatting. */
final class EditRequests {
  private final Services services;

  private interface RenameStep {
    Object with(Rename rename) throws RefusedException;
  }

  EditRequests(Services services) {
    this.services = services;
  }

  /** Options may be named only to a client that knows them. */
  static Object renameCapability(Client client) {
    return client.can("textDocument.rename.prepareSupport")
        ? Map.of("prepareProvider", true)
        : true;
  }

  void register(Connection connection) {
    connection.onRequest(
        "textDocument/prepareRename",
        PrepareRenameParams.class,
        params -> renaming(params, rename -> Wire.range(rename.name())));
    connection.onRequest("textDocument/rename", RenameParams.class, this::rename);
    connection.onRequest(
        "textDocument/formatting",
        DocumentFormattingParams.class,
        params ->
            services.about(
                params.getTextDocument(), file -> format(file, file.source().whole().span())));
    connection.onRequest(
        "textDocument/rangeFormatting",
        DocumentRangeFormattingParams.class,
        params ->
            services.about(
                params.getTextDocument(),
                file -> format(file, Wire.span(file.source().lines(), params.getRange()))));
  }

  private @Nullable Object rename(RenameParams params) {
    // An edit measured against an old version of a closed file would damage it.
    services.workspace().diskMayHaveChanged();
    return renaming(params, rename -> services.wire().edit(rename.to(params.getNewName())));
  }

  private @Nullable Object renaming(TextDocumentPositionParams params, RenameStep step) {
    return services.about(
        params.getTextDocument(),
        file -> {
          try {
            int offset = Wire.offset(file.source().lines(), params.getPosition());
            Optional<Rename> rename = Rename.at(services.workspace(), file, offset);
            return rename.isEmpty() ? null : step.with(rename.get());
          } catch (RefusedException refused) {
            throw services.connection().refusal(ResponseErrorCode.RequestFailed, refused.reason());
          }
        });
  }

  private List<TextEdit> format(Analysis file, Span part) {
    return Wire.textEdits(Formatter.edits(file.language().frontend(), file.parsed(), part));
  }
}
