package tetra.server.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.evaluator.Language;
import tetra.server.project.Project;
import tetra.server.project.SourceFolders;

/** The current text of every file: the editor's if it is open, or else the disk's. */
public final class EditorFiles implements SourceFiles {
  private final SourceFiles disk;

  /** The most recently edited comes last. */
  private final Map<String, Document> byUri = new LinkedHashMap<>();

  private final Map<Path, Document> byPath = new ConcurrentHashMap<>();
  private final Map<Path, Document> byIdentity = new ConcurrentHashMap<>();

  public EditorFiles(SourceFiles disk) {
    this.disk = disk;
  }

  public synchronized void put(Document document) {
    byUri.remove(document.uri());
    byUri.put(document.uri(), document);
    index(document);
  }

  public synchronized void remove(Document document) {
    byUri.remove(document.uri());
    byPath.values().remove(document);
    byIdentity.values().remove(document);
    // The same file may still be open under another name.
    byUri.values().forEach(this::index);
  }

  private void index(Document document) {
    Path path = document.path();
    if (path != null) {
      byPath.put(path, document);
      byIdentity.put(identity(path), document);
    }
  }

  /** The most recently edited first. */
  public synchronized List<Document> documents() {
    List<Document> documents = new ArrayList<>(byUri.values());
    Collections.reverse(documents);
    return documents;
  }

  /** Finds a document under any spelling of its URI. */
  public synchronized Optional<Document> document(String uri) {
    Document document = byUri.get(uri);
    return document != null || byUri.isEmpty()
        ? Optional.ofNullable(document)
        : Uris.path(uri).map(byPath::get);
  }

  /** Finds the document that stands in for a file, under any path to it. */
  public Optional<Document> document(Path path) {
    Document document = byPath.get(path);
    return Optional.ofNullable(document != null ? document : byIdentity.get(identity(path)));
  }

  @Override
  public Path identity(Path path) {
    return disk.identity(path);
  }

  @Override
  public SourceFile read(Path path, Language language) {
    Document open = document(path).orElse(null);
    return open != null && open.language().frontend().id().equals(language.frontend().id())
        ? new SourceFile(open.parsed(), null, null)
        : disk.read(path, language);
  }

  @Override
  public boolean isOpen(Path path) {
    return byPath.containsKey(path);
  }

  @Override
  public List<Path> filesIn(Path folder, Language language) {
    return withUnsaved(
        disk.filesIn(folder, language), path -> folder.equals(path.getParent()), language);
  }

  @Override
  public List<Path> filesBelow(Path root, Language language) {
    return withUnsaved(disk.filesBelow(root, language), path -> path.startsWith(root), language);
  }

  @Override
  public List<Path> filesOf(Project project, Language language) {
    return withUnsaved(
        disk.filesOf(project, language),
        path -> project.matches(path) && projectAbove(path).equals(Optional.of(project)),
        language);
  }

  @Override
  public Optional<Project> projectAbove(Path source) {
    return disk.projectAbove(source);
  }

  /** Adds the open files that belong in a listing, but are not on disk. */
  private List<Path> withUnsaved(List<Path> onDisk, Predicate<Path> belongs, Language language) {
    String extension = language.frontend().extension();
    List<Path> unsaved =
        byPath.keySet().stream()
            .filter(path -> SourceFolders.hasExtension(path.toString(), extension))
            .filter(path -> belongs.test(path) && !onDisk.contains(path))
            .toList();
    return unsaved.isEmpty()
        ? onDisk
        : distinct(Stream.concat(onDisk.stream(), unsaved.stream())).stream()
            .sorted(SourceFolders.PATH_ORDER)
            .toList();
  }
}
