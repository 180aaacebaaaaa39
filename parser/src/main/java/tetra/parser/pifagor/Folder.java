package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Surroundings;

/**
 * The files that a lone file may take definitions from. They are read only once a name is missing.
 */
final class Folder {
  /** The program's own names. */
  final Namespace home;

  private final Surroundings surroundings;
  private final boolean lends;
  private final List<LinkedFile> siblings = new ArrayList<>();
  private @Nullable Map<String, List<Entry>> offers;

  Folder(List<PifagorFile> files, Surroundings surroundings) {
    this.surroundings = surroundings;
    lends = files.size() == 1 && files.get(0).source().path() != null && surroundings.standsAlone();
    home = new Namespace(files, this);
  }

  boolean lends() {
    return lends;
  }

  /** The functions and types of that name in the folder, in path order. */
  synchronized List<Entry> offers(String name) {
    if (!lends) {
      return List.of();
    }
    if (offers == null) {
      offers = read();
    }
    return offers.getOrDefault(name, List.of());
  }

  /** The other files, if they have been read. */
  synchronized List<LinkedFile> siblings() {
    return List.copyOf(siblings);
  }

  /** The names on offer, if the files have been read. */
  synchronized Set<String> names() {
    return offers == null ? Set.of() : offers.keySet();
  }

  private Map<String, List<Entry>> read() {
    Map<String, List<Entry>> found = new LinkedHashMap<>();
    // A borrowed function may in turn need one of the program's own.
    offer(home, found);
    for (ParsedFile sibling : surroundings.siblingsOf(home.files.get(0).source())) {
      Namespace namespace = new Namespace(List.of((PifagorFile) sibling), this);
      siblings.addAll(namespace.files);
      offer(namespace, found);
    }
    return found;
  }

  private static void offer(Namespace namespace, Map<String, List<Entry>> found) {
    for (Entry entry : namespace.entries.values()) {
      if (!entry.first().global().isConstant()) {
        found.computeIfAbsent(entry.name, unused -> new ArrayList<>(1)).add(entry);
      }
    }
  }
}
