package tetra.parser.pifagor.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.FileResolver;
import tetra.parser.model.ParsedFile;

/**
 * The files that a lone file may take definitions from. They are read only once a name is missing.
 */
public final class SiblingFiles {
  /** The program's own names. */
  public final Namespace home;

  final Library library;

  private final FileResolver surroundings;
  private final boolean lends;
  private final List<LinkedFile> siblings = new ArrayList<>();
  private @Nullable Map<String, List<GlobalName>> offers;

  public SiblingFiles(List<PifagorFile> files, FileResolver surroundings, Library library) {
    this.library = library;
    this.surroundings = surroundings;
    lends = files.size() == 1 && files.get(0).source().path() != null && surroundings.standsAlone();
    home = new Namespace(files, this);
  }

  public boolean lends() {
    return lends;
  }

  /** The functions and types of that name in the folder, in path order. */
  synchronized List<GlobalName> offers(String name) {
    if (!lends) {
      return List.of();
    }
    if (offers == null) {
      offers = read();
    }
    return offers.getOrDefault(name, List.of());
  }

  /** The other files, if they have been read. */
  public synchronized List<LinkedFile> siblings() {
    return List.copyOf(siblings);
  }

  /** The names on offer, if the files have been read. */
  synchronized Set<String> names() {
    return offers == null ? Set.of() : offers.keySet();
  }

  private Map<String, List<GlobalName>> read() {
    Map<String, List<GlobalName>> found = new LinkedHashMap<>();
    // A borrowed function may in turn need one of the program's own.
    offer(home, found);
    for (ParsedFile sibling : surroundings.siblingsOf(home.files.get(0).source())) {
      Namespace namespace = new Namespace(List.of((PifagorFile) sibling), this);
      siblings.addAll(namespace.files);
      offer(namespace, found);
    }
    return found;
  }

  private static void offer(Namespace namespace, Map<String, List<GlobalName>> found) {
    for (GlobalName entry : namespace.entries.values()) {
      if (!entry.first().global().isConstant()) {
        found.computeIfAbsent(entry.name, unused -> new ArrayList<>(1)).add(entry);
      }
    }
  }
}
