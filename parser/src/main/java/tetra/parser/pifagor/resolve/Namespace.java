package tetra.parser.pifagor.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;

/** The top-level names of files that were given together, or of one file that lends to them. */
public final class Namespace {
  public final List<LinkedFile> files = new ArrayList<>();
  public final Map<String, GlobalName> entries = new LinkedHashMap<>();
  private final SiblingFiles folder;

  Namespace(List<PifagorFile> parsed, SiblingFiles folder) {
    this.folder = folder;

    for (PifagorFile each : parsed) {
      LinkedFile file = new LinkedFile(each, this);
      files.add(file);
      for (TopLevelDefinition definition : each.code.definitions) {
        LinkedGlobal global = new LinkedGlobal(file, definition);
        file.globals.add(global);
        for (Target target : definition.targets()) {
          if (!Spellings.isReserved(target.name())) {
            entries
                .computeIfAbsent(target.name(), GlobalName::new)
                .members
                .add(new GlobalName.Member(global, target));
          }
        }
      }
    }
  }

  /** What a name that is not local may mean: no entry if it is predefined or unknown. */
  List<GlobalName> candidates(String name) {
    GlobalName own = entries.get(name);
    if (own != null) {
      return List.of(own);
    }
    return Spellings.builtin(name) != null ? List.of() : folder.offers(name);
  }

  /** The entry of a name, if there is exactly one. */
  public @Nullable GlobalName find(String name) {
    List<GlobalName> candidates = candidates(name);
    return candidates.size() == 1 ? candidates.get(0) : null;
  }

  public Set<String> borrowableNames() {
    return folder.names();
  }

  boolean isDeclared(String name) {
    return files.stream().anyMatch(file -> file.parsed.code.declared.contains(name));
  }

  Referent referentOf(ResolvedText fragment, Expr.Name name) {
    Local local = fragment.localNamedBy(name);
    if (local != null) {
      return new Referent.Local(local.target);
    }
    GlobalName entry = find(name.text());
    return entry != null
        ? entry.referent()
        : new Referent.Provided(
            Objects.requireNonNull(Spellings.builtin(name.text()), name.text()));
  }
}
