package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** A file, with those that it includes, as part of one program. */
public final class RefalModule {
  private final Inclusions parts;
  private final Map<String, UserFunction> entries;
  private final Library library;
  private final @Nullable RefalModule libraryUser;
  private final List<UserFunction> functions = new ArrayList<>();
  private final Map<String, UserFunction> byName = new LinkedHashMap<>();
  private final Map<String, Location> externs = new LinkedHashMap<>();
  private @Nullable RefalModule ownLibrary;

  /** Adds what it exports to the program's entries. Of two with one name, the first counts. */
  RefalModule(
      Inclusions parts,
      Map<String, UserFunction> entries,
      Library library,
      @Nullable RefalModule libraryUser) {
    this.parts = parts;
    this.entries = entries;
    this.library = library;
    this.libraryUser = libraryUser;
    Set<String> listed = new HashSet<>();
    for (RefalFile file : parts.files) {
      for (RefalToken name : file.syntax().listed(Keyword.ENTRY)) {
        listed.add(name.value());
      }
      for (RefalToken name : file.externs().values()) {
        externs.putIfAbsent(name.value(), file.source().at(name.span()));
      }
    }
    for (RefalFile file : parts.files) {
      for (FunctionDefinition definition : file.syntax().functions()) {
        boolean entry = definition.entry() || listed.contains(definition.name().value());
        UserFunction function = new UserFunction(this, file, definition, entry);
        functions.add(function);
        byName.putIfAbsent(function.name(), function);
        if (entry) {
          entries.putIfAbsent(function.name(), function);
        }
      }
    }
  }

  /** Its own file. */
  public RefalFile file() {
    return parts.files.get(0);
  }

  public Source source() {
    return file().source();
  }

  /** Its own file, then the included ones. */
  public List<RefalFile> files() {
    return Collections.unmodifiableList(parts.files);
  }

  /** For each included file, where its own file asks for it, maybe through others. */
  public Map<RefalFile, Location> entrances() {
    return Collections.unmodifiableMap(parts.entrances);
  }

  /** The file that the name after an {@code $INCLUDE} stands for; null if it is missing. */
  public @Nullable RefalFile includedAt(Source source, RefalToken name) {
    RefalFile found = parts.targets.get(source.at(name.span()));
    return found == null
            && Inclusions.fileName(name.value()).equals(Library.NAME + Inclusions.ENDING)
        ? library.file()
        : found;
  }

  List<Diagnostic> inclusionErrors() {
    return parts.errors;
  }

  /** Whether it is a file for including, seen without the module whose names it may use. */
  public boolean isFragment() {
    return file().isIncludable();
  }

  /** By file, in text order. */
  public List<UserFunction> functions() {
    return Collections.unmodifiableList(functions);
  }

  public List<UserFunction> functionsIn(RefalFile file) {
    return parts.files.size() == 1
        ? functions()
        : functions.stream().filter(function -> function.file().equals(file)).toList();
  }

  public @Nullable UserFunction function(String name) {
    return byName.get(name);
  }

  /** Where each {@code $EXTERN} name is first declared. */
  public Map<String, Location> externs() {
    return Collections.unmodifiableMap(externs);
  }

  /** The names of functions that it defines, declares, or takes from the library. */
  public Set<String> visibleNames() {
    Set<String> names = new LinkedHashSet<>(byName.keySet());
    names.addAll(externs.keySet());
    names.addAll(parts.library ? Library.NAMES : List.of());
    return names;
  }

  /** What a call written in this module means by a name. */
  public @Nullable CallTarget resolve(String name) {
    UserFunction own = byName.get(name);
    if (own != null) {
      return own;
    }
    Builtin builtin = Builtin.named(name);
    boolean declared = externs.containsKey(name);
    if (builtin != null && (builtin.isStandard() || !declared)) {
      return builtin;
    }
    UserFunction exported = declared ? entries.get(name) : null;
    return exported == null && (declared || parts.library) ? fromLibrary(name) : exported;
  }

  /** Whether it makes any name of the library visible. */
  boolean usesLibrary() {
    return parts.library
        || externs.keySet().stream()
            .anyMatch(
                name ->
                    Library.NAMES.contains(name)
                        && !entries.containsKey(name)
                        && !byName.containsKey(name));
  }

  /** Each module has a copy of the library, so that this can look words up as the module would. */
  public synchronized @Nullable UserFunction fromLibrary(String name) {
    if (!Library.NAMES.contains(name)) {
      return null;
    }
    if (ownLibrary == null) {
      ownLibrary =
          new RefalModule(
              new Inclusions(library.file(), FileResolver.NONE), new HashMap<>(), library, this);
    }
    return ownLibrary.function(name);
  }

  /** For a copy of the library, the module that it serves; otherwise null. */
  public @Nullable RefalModule libraryUser() {
    return libraryUser;
  }

  public boolean isLibrary() {
    return libraryUser != null;
  }
}
