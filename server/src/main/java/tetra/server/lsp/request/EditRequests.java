package tetra.server.lsp.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import tetra.parser.format.Formatter;
import tetra.parser.message.Message;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.ide.RefusedException;
import tetra.server.ide.Rename;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.sync.Services;
import tetra.server.lsp.sync.WorkspaceEdits;
import tetra.server.workspace.Analysis;

/** Renaming and formatting. */
public final class EditRequests {
  private static final int MAX_LISTED_LENGTH = 300;

  private final Services services;

  private interface RenameStep {
    @Nullable Object with(Rename rename) throws RefusedException;
  }

  public EditRequests(Services services) {
    this.services = services;
  }

  /** Options may be named only to a client that knows them. */
  public static Object renameCapability(Client client) {
    return client.can("textDocument.rename.prepareSupport")
        ? Map.of("prepareProvider", true)
        : true;
  }

  public void register(Connection connection) {
    connection.onRequest(
        "textDocument/prepareRename",
        params -> renaming(params, rename -> Conversions.range(rename.name())));
    connection.onRequest("textDocument/rename", this::rename);
    connection.onRequest(
        "textDocument/formatting",
        params -> services.about(params, file -> format(file, file.source().whole().span())));
    connection.onRequest(
        "textDocument/rangeFormatting",
        params ->
            services.about(
                params,
                file -> format(file, Conversions.span(file.source().lines(), params.range()))));
  }

  private @Nullable Object rename(Params params) {
    // An edit measured against an old version of a closed file would damage it.
    services.workspace().diskMayHaveChanged();
    String name = params.text("newName");
    WorkspaceEdits edits = new WorkspaceEdits(services);
    RenameStep again = rename -> attempt(rename, name, edits).orElseThrow(this::outdated);
    // The first attempt may only discover that a file must be read again.
    return renaming(
        params,
        rename -> {
          Optional<WorkspaceEdit> edit = attempt(rename, name, edits);
          return edit.isPresent() ? edit.get() : renaming(params, again);
        });
  }

  private Optional<WorkspaceEdit> attempt(Rename rename, String name, WorkspaceEdits writer)
      throws RefusedException {
    List<Edit> edits = rename.to(name);
    edits.stream().map(edit -> edit.location().source()).distinct().forEach(this::checkLineEnds);
    Optional<WorkspaceEdit> written = writer.write(edits);
    if (written.isPresent()) {
      warn("refactor.rename.unresolved", rename, rename.unresolved(edits));
      warn("refactor.rename.by-name", rename, rename.callersByName(edits));
    }
    return written;
  }

  private void warn(String key, Rename rename, List<Source> unchanged) {
    if (unchanged.isEmpty()) {
      return;
    }
    String files =
        unchanged.stream().map(services.workspace()::nameOf).collect(Collectors.joining(", "));
    services
        .client()
        .show(
            MessageType.Warning,
            Message.of(key, rename.name().text(), Truncation.upTo(files, MAX_LISTED_LENGTH)));
  }

  private ResponseErrorException outdated() {
    return services
        .connection()
        .refusal(ResponseErrorCode.RequestFailed, Message.of("protocol.outdated"));
  }

  private @Nullable Object renaming(Params params, RenameStep step) {
    return services.about(
        params,
        file -> {
          try {
            int offset = Conversions.offset(file.source().lines(), params.position());
            Optional<Rename> rename = Rename.at(services.workspace(), file, offset);
            return rename.isEmpty() ? null : step.with(rename.get());
          } catch (RefusedException refused) {
            throw services.connection().refusal(ResponseErrorCode.RequestFailed, refused.reason());
          }
        });
  }

  private void checkLineEnds(Source source) {
    if (!services.client().countsLinesOf(source)) {
      throw services
          .connection()
          .refusal(
              ResponseErrorCode.RequestFailed, Message.of("protocol.line-ends", source.name()));
    }
  }

  private List<TextEdit> format(Analysis file, Span part) {
    checkLineEnds(file.source());
    return Conversions.textEdits(Formatter.edits(file.language().frontend(), file.parsed(), part));
  }
}
