package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.builtin.Arguments;
import tetra.evaluator.refal.builtin.Arithmetic;
import tetra.evaluator.refal.builtin.BuiltinContext;
import tetra.evaluator.refal.builtin.BuiltinError;
import tetra.evaluator.refal.builtin.Characters;
import tetra.evaluator.refal.builtin.Decimals;
import tetra.evaluator.refal.builtin.MetacodeWriter;
import tetra.evaluator.refal.builtin.SystemCalls;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.builtin.PredefinedTable;

/** Calls a built-in, counts its step, and turns a refusal into an error. */
public final class BuiltinCallee extends Callee {
  private final Builtin builtin;

  /** The module whose names it looks up, or else the library if that calls it; otherwise null. */
  private final @Nullable Namespace home;

  BuiltinCallee(Builtin builtin, @Nullable Namespace home) {
    this.builtin = builtin;
    this.home = home;
  }

  /** Whether what it does depends on the module in which it is named. */
  static boolean needsHome(Builtin builtin) {
    return builtin == Builtin.MU
        || builtin == Builtin.RESIDUE
        || builtin == Builtin.UP
        || !builtin.isStandard();
  }

  private Namespace home() {
    return Objects.requireNonNull(home);
  }

  public Builtin builtin() {
    return builtin;
  }

  @Override
  public String name() {
    return builtin.spelling();
  }

  @Override
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    return (builtin == Builtin.MU || builtin == Builtin.RESIDUE)
        && IndirectCalls.findsRoutine(machine, home(), site, argument);
  }

  @Override
  public Object call(Machine machine, int depth, Object argument) {
    machine.poll(depth, this, argument);
    machine.steps++;
    try {
      return apply(machine, depth, argument);
    } catch (BuiltinError refusal) {
      Message reason =
          refusal.reason != null
              ? refusal.reason
              : Message.of("refal-run.format", PredefinedTable.formatOf(builtin));
      throw machine.refused(depth, name(), argument, reason);
    } catch (Stop stop) {
      throw machine.stopped(stop, depth, name(), argument);
    }
  }

  private Object apply(Machine machine, int depth, Object argument) {
    Budget budget = machine.budget;
    BuiltinContext context = machine.context;
    return switch (builtin) {
      case MU, RESIDUE -> IndirectCalls.mu(machine, home(), depth, argument);
      case ADD, SUB, MUL, DIV, MOD, DIVMOD, COMPARE -> Arithmetic.apply(builtin, argument, budget);
      case NUMB -> Decimals.numb(Terms.of(argument), budget);
      case SYMB -> Decimals.symb(Terms.of(argument), budget);
      case CHR, ORD, UPPER, LOWER -> Characters.map(builtin, Terms.of(argument), context);
      case EXPLODE, EXPLODE_EXT -> Sequence.ofText(spelling(argument));
      case IMPLODE -> Characters.implode(argument, context);
      case IMPLODE_EXT -> Arguments.text(argument, budget).intern();
      case TYPE -> Characters.type(argument, context.alphabet());
      case LENW -> Joins.join(Terms.sizeOf(argument), argument);
      case FIRST, LAST -> cut(Terms.of(argument));
      case BR, BURY -> context.store().bury(argument, budget);
      case DG, DIG, CP -> context.store().dig(argument, builtin != Builtin.CP, budget);
      case RP -> context.store().replace(argument, budget);
      case DGALL -> context.store().digAll(argument);
      case STEP -> step(argument, machine);
      case SIZE_OF -> sizeOf(argument);
      case LIST_OF_BUILTIN -> list(argument);
      case FREEZE, FREEZER, EV_MET, XML_PARSE -> throw BuiltinError.because("unsupported", name());
      case DN -> MetacodeWriter.value(Terms.of(argument), budget);
      case UP, SEQUENCE, THROUGH, ACTIVATE, ACTIVATE_RANKED ->
          new IndirectCalls(machine, home(), depth).apply(builtin, Terms.of(argument));
      case MEMORY,
          ADD_SENTENCES,
          DEFINE_FUNCTIONS,
          REMOVE_FUNCTIONS,
          RELOAD,
          SELECT_FUNCTIONS,
          METACODE ->
          new ProgramChanges(machine, home(), machine.sites[depth].place())
              .apply(builtin, argument);
      case PROUT, PRINT, CARD, OPEN, GET, PUT, PUTOUT, WRITE, CLOSE ->
          (home != null ? context.libraryChannels() : context.channels()).apply(builtin, argument);
      case ARG,
          EXIT,
          GET_ENV,
          SYSTEM,
          EXIST_FILE,
          REMOVE_FILE,
          TIME_ELAPSED,
          RANDOM,
          RANDOM_DIGIT,
          DE_SYSFUN,
          SYSFUN,
          GET_CURRENT_DIRECTORY,
          GET_PID,
          GET_PPID,
          TIME ->
          new SystemCalls(context).apply(builtin, argument);
    };
  }

  /** The library orders functions by name, which a program has no way to learn. */
  private String spelling(Object symbol) {
    return home != null && symbol instanceof Callee function && !function.isNested()
        ? function.name()
        : Arguments.word(symbol);
  }

  private Object cut(Terms argument) {
    int count = (int) Math.min(Arguments.macrodigit(Arguments.at(argument, 0)), argument.size - 1);
    int border = builtin == Builtin.FIRST ? 1 + count : argument.size - count;
    return Joins.prepend(argument.bracketed(1, border), argument, border, argument.size);
  }

  private static Object step(Object argument, Machine machine) {
    Arguments.none(argument);
    return Arithmetic.valueOf(machine.steps - 1);
  }

  private static Object sizeOf(Object argument) {
    int index = argument instanceof Char type ? "csilp".indexOf(type.code()) : -1;
    if (index < 0) {
      throw BuiltinError.format();
    }
    return Math.min(1 << index, Long.BYTES);
  }

  private static Object list(Object argument) {
    Arguments.none(argument);
    Set<Builtin> special = EnumSet.of(Builtin.MU, Builtin.UP, Builtin.EV_MET, Builtin.RESIDUE);
    List<Object> rows = new ArrayList<>();
    for (Builtin each : Builtin.values()) {
      if (each.isStandard()) {
        rows.add(
            Brackets.wrap(
                new Object[] {
                  each.number(), each.spelling(), special.contains(each) ? "special" : "regular"
                }));
      }
    }
    return Joins.all(rows.toArray());
  }
}
