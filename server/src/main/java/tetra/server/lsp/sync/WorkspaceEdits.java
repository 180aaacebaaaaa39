package tetra.server.lsp.sync;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.program.Document;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;
import tetra.server.workspace.Workspace;

/** Writes edits so that they cannot land on another text than the one they were made for. */
public final class WorkspaceEdits {
  private final Workspace workspace;
  private final Client client;

  public WorkspaceEdits(Services services) {
    workspace = services.workspace();
    client = services.client();
  }

  /** Empty if a closed file has changed on disk. The workspace then reads that file again. */
  public Optional<WorkspaceEdit> write(List<Edit> edits) {
    Map<Source, List<Edit>> bySource = new LinkedHashMap<>();
    for (Edit edit : edits) {
      bySource.computeIfAbsent(edit.location().source(), source -> new ArrayList<>()).add(edit);
    }
    boolean outdated = false;
    List<String> created = new ArrayList<>();
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Map.Entry<Source, List<Edit>> own : bySource.entrySet()) {
      Source source = own.getKey();
      String uri = workspace.uriOf(source);
      Path path = source.path();
      if (path != null && source.text().isEmpty() && Files.notExists(path)) {
        created.add(uri);
      } else if (path != null && workspace.document(uri).isEmpty() && !isStored(source, path)) {
        workspace.changedOnDisk(Set.of(path));
        outdated = true;
      }
      changes.put(uri, Conversions.textEdits(own.getValue()));
    }
    if (outdated) {
      return Optional.empty();
    }
    boolean takesVersions = client.can("workspace.workspaceEdit.documentChanges");
    return Optional.of(takesVersions ? versioned(created, changes) : new WorkspaceEdit(changes));
  }

  /** Compares the text, because a file can change and keep its size and time. */
  private static boolean isStored(Source source, Path path) {
    try {
      return Decoder.read(path, source.name(), null).text().equals(source.text());
    } catch (UnreadableException gone) {
      return false;
    }
  }

  /** With a version, the client refuses an edit if the user has typed since. */
  private WorkspaceEdit versioned(List<String> created, Map<String, List<TextEdit>> changes) {
    List<Either<TextDocumentEdit, ResourceOperation>> documents = new ArrayList<>();
    if (client.canCreateFiles()) {
      created.forEach(uri -> documents.add(Either.forRight(new CreateFile(uri))));
    }
    changes.forEach(
        (uri, edits) -> {
          Integer version = workspace.document(uri).map(Document::version).orElse(null);
          documents.add(
              Either.forLeft(
                  new TextDocumentEdit(
                      new VersionedTextDocumentIdentifier(uri, version),
                      edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList())));
        });
    return new WorkspaceEdit(documents);
  }
}
