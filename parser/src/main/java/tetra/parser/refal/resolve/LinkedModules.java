package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.model.FoundModules;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.capability.ModularProgram;
import tetra.parser.refal.builtin.HabitTable;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.Syntax;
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
  final FileResolver surroundings;
  private final boolean standsAlone;
  private final List<RefalModule> modules = new ArrayList<>();
  private final Map<String, UserFunction> entries = new LinkedHashMap<>();
  private final Map<Source, RefalModule> known = new LinkedHashMap<>();

  /** Most programs have no neighbours, and so need no map of its own. */
  private Map<String, UserFunction> knownEntries = entries;

  private final Map<Location, Diagnostic> ties;
  private final @Nullable UserFunction start;

  /** How many of the modules were given. The rest were found for them. */
  private final int given;

  private final Library library;
  private final Map<List<Object>, NameChecker> checks = new ConcurrentHashMap<>();

  public LinkedModules(
      List<RefalFile> files, FileResolver surroundings, Alphabet alphabet, Library library) {
    this.alphabet = alphabet;
    this.surroundings = surroundings;
    this.library = library;
    standsAlone = surroundings.standsAlone() && files.size() == 1;
    FoundModules found = surroundings.modules();
    ties = found.ties();
    for (RefalFile file : files) {
      if (!file.isIncludable()) {
        add(file, surroundings);
      }
    }
    for (RefalFile file : files) {
      if (file.isIncludable() && !known.containsKey(file.source())) {
        add(file, surroundings);
      }
    }
    start = entries.getOrDefault("GO", entries.get("Go"));
    given = modules.size();
    for (ParsedFile file : found.added()) {
      add((RefalFile) file, surroundings);
    }
    if (standsAlone || !found.related().isEmpty()) {
      knownEntries = new LinkedHashMap<>(entries);
    }
    for (ParsedFile file : found.related()) {
      addNeighbour((RefalFile) file, surroundings);
    }
    if (standsAlone) {
      for (RefalFile file : Neighbours.of(modules.get(0), surroundings)) {
        addNeighbour(file, surroundings);
      }
    }
  }

  private void add(RefalFile file, FileResolver surroundings) {
    modules.add(know(file, entries, surroundings));
  }

  /** Its own imports are another program's matter, so they resolve to nothing here. */
  private void addNeighbour(RefalFile file, FileResolver surroundings) {
    if (!known.containsKey(file.source())) {
      Map<String, UserFunction> exported = new LinkedHashMap<>();
      know(file, exported, surroundings);
      exported.forEach(knownEntries::putIfAbsent);
    }
  }

  private RefalModule know(
      RefalFile file, Map<String, UserFunction> exported, FileResolver surroundings) {
    RefalModule module =
        new RefalModule(new Inclusions(file, surroundings), exported, library, null);
    for (RefalFile part : module.files()) {
      known.putIfAbsent(part.source(), module);
    }
    return module;
  }

  /** Whether the library is a part of the program, so that {@code Mu} can find its functions. */
  public boolean usesLibrary() {
    return modules.stream().anyMatch(RefalModule::usesLibrary);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The modules that run. */
  public List<RefalModule> modules() {
    return Collections.unmodifiableList(modules);
  }

  /** The module of one of {@link #sources()}; for an included file, the first that has it. */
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
    if (function.module().isLibrary()) {
      return List.of();
    }
    Span span = function.definition().span();
    List<Diagnostic> all = check(function.module(), function.file()).errors();
    List<Diagnostic> inside = TextOrder.within(all, error -> error.location().span(), span);
    // An error may go unreported because it follows another on its line.
    boolean hidden = inside.isEmpty() && function.file().syntax().errors().hasErrorIn(span);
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
    Location declared = module.externs().get(name);
    return declared == null ? null : ties.get(declared);
  }

  /** The function of a neighbour that the editor shows for a name which no module supplies. */
  public @Nullable UserFunction standIn(RefalModule module, String name) {
    return modules.contains(module) && tieOf(module, name) == null ? knownEntries.get(name) : null;
  }

  /** Checks one of a module's files. */
  public NameChecker check(RefalModule module, RefalFile file) {
    return checks.computeIfAbsent(
        List.of(module, file), key -> new NameChecker(this, module, file));
  }

  @Override
  public List<Source> sources() {
    return List.copyOf(known.keySet());
  }

  @Override
  public List<Diagnostic> diagnostics() {
    Set<Diagnostic> all = new LinkedHashSet<>();
    for (RefalModule module : modules) {
      for (RefalFile file : module.files()) {
        all.addAll(HabitTable.explain(check(module, file).errors()));
        all.addAll(ByteEscapes.in(file));
      }
    }
    return new ArrayList<>(all);
  }

  @Override
  public List<Diagnostic> linkErrors() {
    List<Diagnostic> all = new ArrayList<>();
    for (RefalModule module : modules) {
      for (RefalFile file : module.files()) {
        all.addAll(check(module, file).missingExports());
      }
    }
    return all;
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
