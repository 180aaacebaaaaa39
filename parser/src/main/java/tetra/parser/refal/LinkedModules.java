package tetra.parser.refal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.ModularProgram;
import tetra.parser.model.Surroundings;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Modules joined by their {@code $ENTRY} functions. A file that stands alone also knows the
 * neighbours that it shares names with. They serve the editor, and are never run.
 */
public abstract class LinkedModules implements ModularProgram {
  private final Alphabet alphabet;
  private final boolean standsAlone;
  private final List<RefalModule> modules = new ArrayList<>();
  private final Map<String, UserFunction> entries = new LinkedHashMap<>();
  private final Map<Source, RefalModule> known = new LinkedHashMap<>();
  private final Map<String, UserFunction> neighbourEntries = new LinkedHashMap<>();
  private final Map<RefalModule, NameChecker> checks = new ConcurrentHashMap<>();

  LinkedModules(List<RefalFile> files, Surroundings surroundings, Alphabet alphabet) {
    this.alphabet = alphabet;
    standsAlone = surroundings.standsAlone() && files.size() == 1;
    for (RefalFile file : files) {
      RefalModule module = new RefalModule(file, entries);
      modules.add(module);
      known.put(file.source(), module);
    }
    if (standsAlone) {
      neighbourEntries.putAll(entries);
      for (RefalFile neighbour : Neighbours.of(modules.get(0), surroundings)) {
        known.put(neighbour.source(), new RefalModule(neighbour, neighbourEntries));
      }
    }
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The modules that run. */
  public List<RefalModule> modules() {
    return Collections.unmodifiableList(modules);
  }

  /** The module of one of {@link #sources()}. */
  public RefalModule module(Source source) {
    return Objects.requireNonNull(known.get(source), "The source is not part of the program");
  }

  public @Nullable UserFunction entry(String name) {
    return entries.get(name);
  }

  /** {@code GO}, or else {@code Go}. */
  public @Nullable UserFunction start() {
    return entries.getOrDefault("GO", entries.get("Go"));
  }

  /** What keeps one function from running. */
  public List<Diagnostic> errorsIn(UserFunction function) {
    Span span = function.definition().span();
    List<Diagnostic> all = check(function.module()).errors();
    List<Diagnostic> inside = Sorted.within(all, error -> error.location().span(), span);
    // An error may go unreported because it follows another on its line.
    boolean hidden = inside.isEmpty() && function.module().file().syntax().errors().damages(span);
    return hidden ? all : inside;
  }

  boolean standsAlone() {
    return standsAlone;
  }

  Collection<RefalModule> knownModules() {
    return known.values();
  }

  /** The {@code $ENTRY} functions, those of neighbours included. */
  Map<String, UserFunction> knownEntries() {
    return standsAlone ? neighbourEntries : entries;
  }

  NameChecker check(RefalModule module) {
    return checks.computeIfAbsent(module, key -> new NameChecker(this, key));
  }

  @Override
  public List<Source> sources() {
    return List.copyOf(known.keySet());
  }

  @Override
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    for (RefalModule module : modules) {
      all.addAll(check(module).errors());
      all.addAll(ByteEscapes.in(module.file()));
    }
    return all;
  }

  @Override
  public List<Diagnostic> linkErrors() {
    return standsAlone ? check(modules.get(0)).missingExports() : List.of();
  }

  @Override
  public RefalSnippet snippet(Location text, @Nullable Source within) {
    RefalModule module = known.get(within);
    if (module == null || !modules.contains(module)) {
      module = modules.get(0);
    }
    return new RefalSnippet(this, module, Syntax.ofExpression(text, alphabet), Set.of());
  }

  /** Reads an expression that may use these variables, such as {@code e.X}. */
  public RefalSnippet snippet(Location text, RefalModule within, Set<String> variables) {
    return new RefalSnippet(this, within, Syntax.ofExpression(text, alphabet), variables);
  }
}
