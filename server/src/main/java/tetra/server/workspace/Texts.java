package tetra.server.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.evaluator.Language;
import tetra.parser.model.ParsedFile;
import tetra.server.program.Document;
import tetra.server.program.Uris;
import tetra.server.project.SourceFolders;

/** The current text of every file: the editor's if it is open, or else the disk's. Thread-safe. */
final class Texts {
  private final Disk disk;

  /** The most recently edited comes last. */
  private final Map<String, Document> byUri = new LinkedHashMap<>();

  private final Map<Path, Document> byPath = new ConcurrentHashMap<>();

  Texts(Disk disk) {
    this.disk = disk;
  }

  synchronized void put(Document document) {
    byUri.remove(document.uri());
    byUri.put(document.uri(), document);
    if (document.path() != null) {
      byPath.put(document.path(), document);
    }
  }

  synchronized void remove(Document document) {
    byUri.remove(document.uri());
    if (document.path() != null) {
      byPath.remove(document.path(), document);
    }
  }

  /** The most recently edited first. */
  synchronized List<Document> documents() {
    List<Document> documents = new ArrayList<>(byUri.values());
    Collections.reverse(documents);
    return documents;
  }

  /** Finds a document under any spelling of its URI. */
  synchronized Optional<Document> document(String uri) {
    return Optional.ofNullable(byUri.get(uri)).or(() -> Uris.path(uri).flatMap(this::document));
  }

  Optional<Document> document(Path path) {
    return Optional.ofNullable(byPath.get(path));
  }

  Optional<ParsedFile> parsed(Path path, Language language) {
    return document(path)
        .filter(document -> document.language().equals(language))
        .map(Document::parsed)
        .or(() -> disk.parsed(path, language.frontend()));
  }

  /** Parses files in path order, adding the open ones that belong with them but are not saved. */
  List<ParsedFile> parsed(List<Path> onDisk, Predicate<Path> belongs, Language language) {
    String extension = language.frontend().extension();
    List<Path> unsaved =
        byPath.keySet().stream()
            .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(extension))
            .filter(path -> belongs.test(path) && !onDisk.contains(path))
            .toList();
    Stream<Path> all = Stream.concat(onDisk.stream(), unsaved.stream());
    return (unsaved.isEmpty() ? all : all.sorted(SourceFolders.PATH_ORDER))
        .flatMap(path -> parsed(path, language).stream())
        .toList();
  }

  List<ParsedFile> parsedIn(Path folder, Language language) {
    List<Path> onDisk = disk.filesIn(folder, language.frontend().extension());
    return parsed(onDisk, path -> folder.equals(path.getParent()), language);
  }
}
