package tetra.server.lsp;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WatchKind;
import tetra.evaluator.Language;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;
import tetra.server.program.Document;
import tetra.server.program.Uris;
import tetra.server.project.Project;
import tetra.server.workspace.ProjectSearch;
import tetra.server.workspace.Workspace;

/** Follows the client's documents, files, folders and settings. */
final class Changes {
  private final Services services;
  private final Workspace workspace;
  private final Background background;

  Changes(Services services, Background background) {
    this.services = services;
    this.workspace = services.workspace();
    this.background = background;
  }

  void register(Connection connection) {
    connection.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, this::open);
    connection.onNotification(
        "textDocument/didChange", DidChangeTextDocumentParams.class, this::change);
    connection.onNotification("textDocument/didSave", DidSaveTextDocumentParams.class, this::save);
    connection.onNotification(
        "textDocument/didClose", DidCloseTextDocumentParams.class, this::close);
    connection.onNotification(
        "workspace/didChangeWatchedFiles", DidChangeWatchedFilesParams.class, this::filesChanged);
    connection.onNotification(
        "workspace/didChangeWorkspaceFolders",
        JsonElement.class,
        params -> foldersChanged(Json.of(params)));
    connection.onNotification(
        "workspace/didChangeConfiguration",
        JsonElement.class,
        params -> configure(Json.of(params)));
  }

  /** Asks the client to report changes on disk, and looks for the projects in its folders. */
  void start(List<String> folders) {
    if (services.client().can("workspace.didChangeWatchedFiles.dynamicRegistration")) {
      List<Map<String, Object>> watchers = new ArrayList<>();
      watchers.add(Map.of("globPattern", "**/" + Project.FILE_NAME));
      for (Language language : services.languages().list()) {
        String extension = language.frontend().extension();
        watchers.add(Map.of("globPattern", "**/*" + extension));
        watchers.add(Map.of("globPattern", "**/*" + extension.toUpperCase(Locale.ROOT)));
      }
      // A folder that comes or goes is reported without its files.
      watchers.add(Map.of("globPattern", "**/*", "kind", WatchKind.Create | WatchKind.Delete));
      Registration watch =
          new Registration(
              "files", "workspace/didChangeWatchedFiles", Map.of("watchers", watchers));
      services
          .client()
          .ask("client/registerCapability", new RegistrationParams(List.of(watch)), unused -> {});
    }
    addFolders(folders.stream().flatMap(uri -> Uris.path(uri).stream()).toList());
  }

  private void open(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    workspace.open(item.getUri(), item.getLanguageId(), item.getText(), item.getVersion());
    workspace.document(item.getUri()).ifPresent(background::opened);
    background.restart(Duration.ZERO);
  }

  private void change(DidChangeTextDocumentParams params) {
    Document document = workspace.document(params.getTextDocument().getUri()).orElse(null);
    if (document == null) {
      return;
    }
    String text = document.text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      Span span =
          change.getRange() == null
              ? new Span(0, text.length())
              : Wire.span(new Lines(text), change.getRange());
      text = text.substring(0, span.start()) + change.getText() + text.substring(span.end());
    }
    Integer version = params.getTextDocument().getVersion();
    workspace.edit(document, text, version == null ? document.version() + 1 : version);
    background.setDeleted(document, false);
    background.restart(Background.TYPING_PAUSE);
  }

  private void save(DidSaveTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    workspace.document(uri).ifPresent(document -> background.setDeleted(document, false));
    workspace.changedOnDisk(Uris.path(uri).map(Set::of).orElse(Set.of()));
    background.restart(Duration.ZERO);
  }

  private void close(DidCloseTextDocumentParams params) {
    Document document = workspace.document(params.getTextDocument().getUri()).orElse(null);
    if (document != null) {
      workspace.close(document);
      background.closed(document);
      background.restart(Duration.ZERO);
    }
  }

  private void filesChanged(DidChangeWatchedFilesParams params) {
    Set<Path> paths = new HashSet<>();
    List<Path> newFolders = new ArrayList<>();
    for (FileEvent event : params.getChanges()) {
      Path path = Uris.path(event.getUri()).orElse(null);
      if (path == null || !mayMatter(path, event.getType())) {
        continue;
      }
      paths.add(path);
      if (Files.isDirectory(path)) {
        newFolders.add(path);
      }
    }
    if (paths.isEmpty()) {
      return;
    }
    for (Document document : workspace.documents()) {
      Path path = document.path();
      if (path != null && paths.stream().anyMatch(path::startsWith)) {
        background.setDeleted(document, !Files.exists(path));
      }
    }
    workspace.changedOnDisk(paths);
    searchProjects(newFolders);
    background.restart(Background.TYPING_PAUSE);
  }

  /** Other tools make and delete files all the time, and those need not disturb an evaluation. */
  private boolean mayMatter(Path path, FileChangeType type) {
    return path.endsWith(Project.FILE_NAME)
        || services.languages().byFileName(path.toString()).isPresent()
        || (type == FileChangeType.Deleted
            ? workspace.hasFilesBelow(path)
            : Files.isDirectory(path));
  }

  private void foldersChanged(Json params) {
    folders(params.at("event.removed")).forEach(workspace::removeFolder);
    addFolders(folders(params.at("event.added")));
    background.restart(Duration.ZERO);
  }

  private static List<Path> folders(Json folders) {
    return folders.items().stream()
        .flatMap(folder -> folder.at("uri").text().flatMap(Uris::path).stream())
        .toList();
  }

  private void configure(Json params) {
    services.settings().change(params.at("settings.tetra"));
    background.restart(Duration.ZERO);
  }

  private void addFolders(List<Path> folders) {
    workspace.addFolders(folders);
    searchProjects(folders);
  }

  private void searchProjects(List<Path> folders) {
    if (folders.isEmpty()) {
      return;
    }
    Threads.start(
        "search",
        () -> {
          List<Path> found =
              folders.stream().flatMap(folder -> ProjectSearch.below(folder).stream()).toList();
          if (!found.isEmpty()) {
            services.loop().execute(() -> addProjects(found));
          }
        });
  }

  private void addProjects(List<Path> found) {
    if (services.connection().phase() == Connection.Phase.SERVING) {
      workspace.addProjects(found);
      background.restart(Duration.ZERO);
    }
  }
}
