package tetra.parser.refal.resolve;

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
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.model.FoundModules;
import tetra.parser.model.capability.ModularProgram;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * Modules joined by their {@code $ENTRY} functions. It also knows the neighbours that define what
 * it lacks. They serve the editor, and are never run.
 */
public abstract class LinkedModules implements ModularProgram {
  private final Alphabet alphabet;
  private final boolean standsAlone;
  private final List<RefalModule> modules = new ArrayList<>();
  private final Map<String, UserFunction> entries = new LinkedHashMap<>();
  private final Map<Source, RefalModule> known = new LinkedHashMap<>();
  private final Map<String, UserFunction> knownEntries = new LinkedHashMap<>();
  private final Map<Location, Diagnostic> ties;
  private final @Nullable UserFunction start;

  /** How many of the modules were given. The rest were found for them. */
  private final int given;

  private final Map<RefalModule, NameChecker> checks = new ConcurrentHashMap<>();

  public LinkedModules(List<RefalFile> files, FileResolver surroundings, Alphabet alphabet) {
    this.alphabet = alphabet;
    standsAlone = surroundings.standsAlone() && files.size() == 1;
    FoundModules found = surroundings.modules();
    ties = found.ties();
    files.forEach(this::add);
    start = entries.getOrDefault("GO", entries.get("Go"));
    given = files.size();
    found.added().forEach(file -> add((RefalFile) file));
    knownEntries.putAll(entries);
    found.related().forEach(file -> addNeighbour((RefalFile) file));
    if (standsAlone) {
      Neighbours.of(modules.get(0), surroundings).forEach(this::addNeighbour);
    }
  }

  private void add(RefalFile file) {
    RefalModule module = new RefalModule(file, entries);
    modules.add(module);
    known.put(file.source(), module);
  }

  /** Its own imports are another program's matter, so they resolve to nothing here. */
  private void addNeighbour(RefalFile file) {
    if (!known.containsKey(file.source())) {
      Map<String, UserFunction> exported = new LinkedHashMap<>();
      known.put(file.source(), new RefalModule(file, exported));
      exported.forEach(knownEntries::putIfAbsent);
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

  /** {@code GO}, or else {@code Go}, of the files that were given. */
  public @Nullable UserFunction start() {
    return start;
  }

  /** What keeps one function from running. */
  public List<Diagnostic> errorsIn(UserFunction function) {
    Span span = function.definition().span();
    List<Diagnostic> all = check(function.module()).errors();
    List<Diagnostic> inside = TextOrder.within(all, error -> error.location().span(), span);
    // An error may go unreported because it follows another on its line.
    boolean hidden =
        inside.isEmpty() && function.module().file().syntax().errors().hasErrorIn(span);
    return hidden ? all : inside;
  }

  boolean standsAlone() {
    return standsAlone;
  }

  Collection<RefalModule> knownModules() {
    return known.values();
  }

  /** The {@code $ENTRY} functions, those of neighbours included. */
  public Map<String, UserFunction> knownEntries() {
    return knownEntries;
  }

  /** Whether it is the entry point of a module that was found, which is then not the program's. */
  boolean isSpareStart(UserFunction function) {
    return (function.name().equals("Go") || function.name().equals("GO"))
        && modules.indexOf(function.module()) >= given;
  }

  /** The error for a declared name that several modules could supply. */
  @Nullable Diagnostic tieOf(RefalModule module, String name) {
    RefalToken declared = module.file().externs().get(name);
    return declared == null ? null : ties.get(module.source().at(declared.span()));
  }

  /** The function of a neighbour that the editor shows for a name which no module supplies. */
  public @Nullable UserFunction standIn(RefalModule module, String name) {
    return modules.contains(module) && tieOf(module, name) == null ? knownEntries.get(name) : null;
  }

  public NameChecker check(RefalModule module) {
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
    return modules.stream().flatMap(module -> check(module).missingExports().stream()).toList();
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
