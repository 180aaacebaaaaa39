package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.parser.comment.ParsedExample;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Role;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.pifagor.builtin.HabitTable;
import tetra.parser.pifagor.ide.GraphBuilder;
import tetra.parser.pifagor.ide.PifagorModel;
import tetra.parser.pifagor.ide.Symbols;
import tetra.parser.pifagor.resolve.Dependencies;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.GlobalName;
import tetra.parser.pifagor.resolve.Library;
import tetra.parser.pifagor.resolve.LinkedFile;
import tetra.parser.pifagor.resolve.LinkedGlobal;
import tetra.parser.pifagor.resolve.LinkedSnippet;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.resolve.Namespace;
import tetra.parser.pifagor.resolve.PifagorFile;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.resolve.SiblingFiles;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.util.TextOrder;

/**
 * Files joined by their top-level names. Linking only gathers those; the rest is done on demand.
 */
public final class PifagorProgram implements DataflowProgram {
  private final SiblingFiles folder;
  private final Namespace home;

  /** What the code needs of other files in the folder. */
  private final Set<LinkedGlobal> borrowed;

  private final Map<Source, LinkedFile> files = new LinkedHashMap<>();
  private final Map<Source, FileModel> models = new ConcurrentHashMap<>();
  private final Symbols symbols = new Symbols();

  PifagorProgram(List<PifagorFile> parsed, FileResolver surroundings, Library library) {
    folder = new SiblingFiles(parsed, surroundings, library);
    home = folder.home;
    for (LinkedFile file : home.files) {
      files.put(file.source(), file);
    }
    borrowed = folder.lends() ? borrow(home.files.get(0)) : Set.of();
  }

  private Set<LinkedGlobal> borrow(LinkedFile file) {
    Set<LinkedGlobal> byCode = Dependencies.closure(foreignUses(file.parsed.code));
    List<LinkedGlobal> byExamples = new ArrayList<>();
    for (ParsedExample<ResolvedText> example : file.parsed.examples()) {
      byExamples.addAll(foreignUses(example.code()));
    }
    Set<LinkedFile> lenders = new HashSet<>();
    for (LinkedGlobal global : byCode) {
      lenders.add(global.file);
    }
    for (LinkedGlobal global : Dependencies.closure(byExamples)) {
      lenders.add(global.file);
    }
    for (LinkedFile sibling : folder.siblings()) {
      if (lenders.contains(sibling)) {
        files.put(sibling.source(), sibling);
      }
    }
    return byCode;
  }

  private List<LinkedGlobal> foreignUses(ResolvedText fragment) {
    List<Mention> lacking = new ArrayList<>();
    for (List<Mention> uses : fragment.free.values()) {
      if (!home.entries.containsKey(uses.get(0).text())) {
        lacking.add(uses.get(0));
      }
    }
    return Dependencies.named(lacking, home);
  }

  @Override
  public List<Source> sources() {
    return List.copyOf(files.keySet());
  }

  @Override
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    for (LinkedFile file : files.values()) {
      if (file.namespace == home) {
        all.addAll(file.diagnostics());
        continue;
      }
      Set<Diagnostic> counted = new LinkedHashSet<>();
      for (LinkedGlobal global : file.globals) {
        if (borrowed.contains(global)) {
          counted.addAll(global.errors());
        }
      }
      all.addAll(TextOrder.sortDiagnostics(new ArrayList<>(counted)));
    }
    return HabitTable.explain(all);
  }

  @Override
  public FileModel model(Source source) {
    LinkedFile file =
        Objects.requireNonNull(files.get(source), "The source is not part of the program");
    return models.computeIfAbsent(source, unused -> new PifagorModel(file, symbols));
  }

  @Override
  public Snippet snippet(Location text, @Nullable Source within) {
    return snippet(text, within, Map.of());
  }

  /** A snippet that also sees these names, each as a {@link Referent.Given} of its value. */
  public Snippet snippet(Location text, @Nullable Source within, Map<String, Object> given) {
    LinkedFile file = files.get(within);
    ResolvedText fragment = ResolvedText.ofExpression(text);
    fragment.free.keySet().removeAll(given.keySet());
    return new LinkedSnippet(fragment, file == null ? home : file.namespace, given);
  }

  /** The top-level values of one of its sources. */
  public List<Global> globalsOf(Source source) {
    LinkedFile file = files.get(source);
    return file == null ? List.of() : List.copyOf(file.globals);
  }

  @Override
  public Optional<Symbol> entryPoint() {
    GlobalName main = home.entries.get("main");
    return main != null && isFunction(main) ? Optional.of(symbols.of(main)) : Optional.empty();
  }

  @Override
  public List<Symbol> functions() {
    return home.entries.values().stream()
        .filter(PifagorProgram::isFunction)
        .map(symbols::of)
        .toList();
  }

  @Override
  public void draw(Definition function, DataflowGraph graph) {
    for (GlobalName.Member member :
        Objects.requireNonNull(home.entries.get(function.name())).members) {
      LinkedGlobal global = member.global();
      if (member.location().equals(function.location())
          && global.expression() instanceof Expr.Funcdef body) {
        new GraphBuilder(global.file.parsed.code, graph)
            .function(Symbols.title(member.target()), body, function.extent());
      }
    }
  }

  private static boolean isFunction(GlobalName entry) {
    return entry.first().global().definition.role() == Role.FUNCTION;
  }

  /** The constants in the order in which a run computes them, borrowed ones first. */
  public List<Global> constants() {
    return constantsWith(borrowed);
  }

  /** Like {@link #constants()}, with those of other files that only the snippet needs. */
  public List<Global> constantsFor(Snippet snippet) {
    if (!folder.lends()) {
      return constants();
    }
    Set<LinkedGlobal> needed = Dependencies.closure(((LinkedSnippet) snippet).uses());
    needed.addAll(borrowed);
    return constantsWith(needed);
  }

  private List<Global> constantsWith(Set<LinkedGlobal> needed) {
    List<LinkedFile> inOrder = new ArrayList<>(folder.siblings());
    inOrder.addAll(home.files);
    List<Global> constants = new ArrayList<>();
    for (LinkedFile file : inOrder) {
      for (LinkedGlobal global : file.globals) {
        if (global.isConstant() && (file.namespace == home || needed.contains(global))) {
          constants.add(global);
        }
      }
    }
    return List.copyOf(constants);
  }

  @Override
  public Schedule schedule() {
    return ScheduleComments.scheduleOf(
        home.files.stream().map(file -> file.parsed.schedule).toList());
  }
}
