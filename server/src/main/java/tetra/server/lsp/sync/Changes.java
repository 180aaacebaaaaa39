package tetra.server.lsp.sync;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WatchKind;
import tetra.evaluator.Language;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Json;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.rpc.Threads;
import tetra.server.program.Document;
import tetra.server.program.Uris;
import tetra.server.project.Project;
import tetra.server.project.ProjectSearch;
import tetra.server.workspace.Workspace;

/** Follows the client's documents, files, folders and settings. */
public final class Changes {
  private final Services services;
  private final Workspace workspace;
  private final Publisher background;

  public Changes(Services services, Publisher background) {
    this.services = services;
    this.workspace = services.workspace();
    this.background = background;
  }

  public void register(Connection connection) {
    connection.onNotification("textDocument/didOpen", this::open);
    connection.onNotification("textDocument/didChange", this::change);
    connection.onNotification("textDocument/didSave", this::save);
    connection.onNotification("textDocument/didClose", this::close);
    connection.onNotification("workspace/didChangeWatchedFiles", this::filesChanged);
    connection.onNotification(
        "workspace/didChangeWorkspaceFolders", params -> foldersChanged(params.json()));
    connection.onNotification(
        "workspace/didChangeConfiguration", params -> configure(params.at("settings.tetra")));
  }

  /** Asks the client to report changes on disk, and looks for the projects in its folders. */
  public void start(List<String> folders) {
    if (services.client().can("workspace.didChangeWatchedFiles.dynamicRegistration")) {
      List<Map<String, Object>> watchers = new ArrayList<>();
      watchers.add(Map.of("globPattern", "**/" + Project.FILE_NAME));
      for (Language language : services.languages().list()) {
        for (String extension : language.frontend().extensions()) {
          watchers.add(Map.of("globPattern", "**/*" + extension));
          watchers.add(Map.of("globPattern", "**/*" + extension.toUpperCase(Locale.ROOT)));
        }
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
    askForSettings();
    addFolders(folders.stream().flatMap(uri -> Uris.path(uri).stream()).toList());
  }

  /** Some clients send their settings only when they change. */
  private void askForSettings() {
    Client client = services.client();
    if (client.can("workspace.configuration")) {
      if (client.isLsp4ij()) {
        services.settings().awaitChange();
      }
      client.ask(
          "workspace/configuration",
          Map.of("items", List.of(Map.of("section", "tetra"))),
          answer ->
              services
                  .loop()
                  .execute(
                      () -> {
                        if (services.connection().phase() == Connection.Phase.SERVING) {
                          configure(answer.items().stream().findFirst().orElse(new Json(null)));
                        }
                      }));
    }
  }

  private void open(Params params) {
    workspace.open(
        params.uri(),
        params.at("textDocument.languageId").text().orElse(""),
        params.text("textDocument.text"),
        params.at("textDocument.version").integer().orElse(0));
    workspace.document(params.uri()).ifPresent(background::opened);
    background.restart(Duration.ZERO);
  }

  private void change(Params params) {
    Document document = workspace.document(params.uri()).orElse(null);
    if (document == null) {
      return;
    }
    int version = params.at("textDocument.version").integer().orElse(document.version());
    if (version < document.version()) {
      // A later change overtook this one.
      return;
    }
    String text = document.text();
    for (Params change : params.list("contentChanges")) {
      Span span =
          change.at("range.start").isPresent()
              ? Conversions.span(new Lines(text), change.range())
              : new Span(0, text.length());
      text = text.substring(0, span.start()) + change.text("text") + text.substring(span.end());
    }
    workspace.edit(document, text, version);
    background.setDeleted(document, false);
    background.edited(document);
  }

  private void save(Params params) {
    String uri = params.uri();
    workspace.document(uri).ifPresent(document -> background.setDeleted(document, false));
    workspace.changedOnDisk(Uris.path(uri).map(Set::of).orElse(Set.of()));
    background.restart(Duration.ZERO);
  }

  private void close(Params params) {
    Document document = workspace.document(params.uri()).orElse(null);
    if (document != null) {
      workspace.close(document);
      background.closed(document);
      background.restart(Duration.ZERO);
    }
  }

  private void filesChanged(Params params) {
    Set<Path> paths = new HashSet<>();
    List<Path> newFolders = new ArrayList<>();
    for (Json event : params.at("changes").items()) {
      Path path = event.at("uri").text().flatMap(Uris::path).orElse(null);
      if (path == null || !mayMatter(path)) {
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
    background.restart(Publisher.TYPING_PAUSE);
  }

  /** Other tools make and delete files all the time, and those need not disturb an evaluation. */
  private boolean mayMatter(Path path) {
    return path.endsWith(Project.FILE_NAME)
        || services.languages().byFileName(path.toString()).isPresent()
        || (Files.exists(path) ? Files.isDirectory(path) : workspace.hasFilesBelow(path));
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

  private void configure(Json settings) {
    services.settings().change(settings);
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
