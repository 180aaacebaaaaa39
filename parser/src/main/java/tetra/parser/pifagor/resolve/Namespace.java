package tetra.parser.pifagor.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.Primitive;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.util.TextOrder;

/** The top-level names of files that were given together, or of one file that lends to them. */
public final class Namespace {
  public final List<LinkedFile> files = new ArrayList<>();
  public final Map<String, GlobalName> entries = new LinkedHashMap<>();
  private final SiblingFiles folder;

  /** Each mention of a library name has one meaning, however often it is asked for. */
  private final Map<Location, Referent> libraryUses = new ConcurrentHashMap<>();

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

  /** The library's entry of a name. It counts only where there are no {@link #candidates}. */
  public GlobalName libraryEntry(LibraryName name) {
    return folder.library.entry(name);
  }

  /** Whether the library gives a meaning to a name that has no {@link #candidates}. */
  boolean isSupplied(String name, ResolvedText user) {
    return LibraryName.spelt(name) != null
        || (Primitive.spelt(name) != null
            && !user.definitions.isEmpty()
            && folder.library.isIn(user.source()));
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
    if (entry != null) {
      return entry.referent();
    }
    Builtin builtin = Spellings.builtin(name.text());
    return builtin != null ? new Referent.Provided(builtin) : supplied(fragment, name);
  }

  private Referent supplied(ResolvedText fragment, Expr.Name name) {
    LibraryName offered = LibraryName.spelt(name.text());
    if (offered != null) {
      return libraryUses.computeIfAbsent(
          fragment.source().at(name.span()),
          mention -> LibraryUse.of(libraryEntry(offered).first().global(), mention));
    }
    TopLevelDefinition owner =
        TextOrder.at(fragment.definitions, TopLevelDefinition::extent, name.span().start())
            .orElseThrow();
    return new Referent.Native(
        Objects.requireNonNull(Primitive.spelt(name.text()), name.text()),
        owner.targets().get(0).name());
  }
}
