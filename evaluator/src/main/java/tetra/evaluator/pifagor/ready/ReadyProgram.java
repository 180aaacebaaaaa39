package tetra.evaluator.pifagor.ready;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.schedule.PrintingNames;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.PifagorProgram;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;

/** What the evaluations of one program share: its translated functions, and what may print. */
public final class ReadyProgram {
  static final Object[] NO_VARIABLES = {};

  final PifagorProgram source;

  /** Whether its code has to be able to report to a probe. */
  final boolean watched;

  final PrintingNames printing = new PrintingNames(null);
  final IdentityHashMap<Expr, Global> constantsByExpression = new IdentityHashMap<>();

  private final IdentityHashMap<Global, Definition> definitions = new IdentityHashMap<>();

  private record Definition(Code.Unit unit, @Nullable UserFunction function, Mentions mentions) {}

  public ReadyProgram(PifagorProgram source, boolean watched) {
    this.watched = watched;
    this.source = source;
  }

  Code.Unit unit(Global global) {
    return definition(global).unit;
  }

  UserFunction function(Global global) {
    return Objects.requireNonNull(definition(global).function);
  }

  boolean mayPrint(Global constant) {
    return definition(constant).mentions.names.stream().anyMatch(printing::contains);
  }

  Code.Unit unit(ResolvedExpression snippet) {
    PrintingNames names = new PrintingNames(printing);
    new Mentions(snippet, snippet.expression()).defineLocalFunctions(names);
    Location place = snippet.source().at(snippet.expression().span());
    return new Code.Unit(
        null, place, place, unit -> new Translator(this, snippet, names).expression(unit));
  }

  /**
   * The constants that an evaluation of these snippets starts, in text order. One that nothing
   * needs and that cannot print is left out, as its work would only be dropped.
   */
  List<Global> constantsFor(List<Snippet> snippets) {
    if (definitions.isEmpty()) {
      List<Global> all = new ArrayList<>();
      source.sources().forEach(file -> all.addAll(source.globalsOf(file)));
      all.removeIf(Global::isBlocked);
      reach(all);
    }
    Set<Global> constants = new LinkedHashSet<>();
    List<Global> roots = new ArrayList<>();
    for (Snippet snippet : snippets) {
      ResolvedExpression tree = (ResolvedExpression) snippet;
      constants.addAll(source.constantsFor(snippet));
      roots.addAll(new Mentions(tree, tree.expression()).globals);
    }
    constants.removeIf(Global::isBlocked);
    constants.forEach(constant -> constantsByExpression.put(constant.expression(), constant));
    Set<Global> needed = reach(roots);
    needed.addAll(reach(constants.stream().filter(this::mayPrint).toList()));
    return constants.stream().filter(needed::contains).toList();
  }

  private Set<Global> reach(List<Global> roots) {
    Set<Global> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Global> waiting = new ArrayDeque<>(roots);
    for (Global global = waiting.poll(); global != null; global = waiting.poll()) {
      if (reached.add(global)) {
        Mentions mentions = definition(global).mentions;
        waiting.addAll(mentions.globals);
        for (Expr.Bind bind : mentions.bindings) {
          Global inner = constantsByExpression.get(bind.value());
          if (inner != null) {
            waiting.add(inner);
          }
        }
      }
    }
    return reached;
  }

  private Definition definition(Global global) {
    return definitions.computeIfAbsent(global, this::define);
  }

  private Definition define(Global global) {
    Mentions mentions = new Mentions(global, global.expression());
    printing.define(global.name(), mentions.names);
    mentions.defineLocalFunctions(printing);
    Code.Unit unit =
        new Code.Unit(
            global.name(),
            global.location(),
            global.location(),
            empty -> new Translator(this, global, printing).definition(empty));
    unit.library = global.isLibrary();
    UserFunction function =
        global.expression() instanceof Expr.Funcdef written
            ? new UserFunction(unit, global.name(), written.typedef(), NO_VARIABLES, null)
            : null;
    return new Definition(unit, function, mentions);
  }
}
