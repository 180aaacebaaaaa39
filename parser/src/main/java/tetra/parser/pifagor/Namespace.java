package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;

/** The top-level names of files that were given together, or of one file that lends to them. */
final class Namespace {
  final List<LinkedFile> files = new ArrayList<>();
  final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Folder folder;

  Namespace(List<PifagorFile> parsed, Folder folder) {
    this.folder = folder;

    for (PifagorFile each : parsed) {
      LinkedFile file = new LinkedFile(each, this);
      files.add(file);
      for (TopLevel definition : each.code.definitions) {
        LinkedGlobal global = new LinkedGlobal(file, definition);
        file.globals.add(global);
        for (Target target : definition.targets()) {
          if (!Spellings.isReserved(target.name())) {
            entries
                .computeIfAbsent(target.name(), Entry::new)
                .members
                .add(new Entry.Member(global, target));
          }
        }
      }
    }
  }

  /** What a name that is not local may mean: no entry if it is predefined or unknown. */
  List<Entry> candidates(String name) {
    Entry own = entries.get(name);
    if (own != null) {
      return List.of(own);
    }
    return Spellings.builtin(name) != null ? List.of() : folder.offers(name);
  }

  /** The entry of a name, if there is exactly one. */
  @Nullable Entry find(String name) {
    List<Entry> candidates = candidates(name);
    return candidates.size() == 1 ? candidates.get(0) : null;
  }

  Set<String> borrowableNames() {
    return folder.names();
  }

  boolean isDeclared(String name) {
    return files.stream().anyMatch(file -> file.parsed.code.declared.contains(name));
  }

  Referent referentOf(Fragment fragment, Expr.Name name) {
    Local local = fragment.localNamedBy(name);
    if (local != null) {
      return new Referent.Local(local.target);
    }
    Entry entry = find(name.text());
    return entry != null
        ? entry.referent()
        : new Referent.Provided(
            Objects.requireNonNull(Spellings.builtin(name.text()), name.text()));
  }
}
