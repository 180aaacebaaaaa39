package tetra.evaluator.refal.interpret;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.builtin.Arguments;
import tetra.evaluator.refal.builtin.BuiltinError;
import tetra.evaluator.refal.builtin.Decimals;
import tetra.evaluator.refal.builtin.MetacodeReader;
import tetra.evaluator.refal.builtin.ValueMapper;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Terms;
import tetra.evaluator.refal.value.ValueBuilder;
import tetra.parser.refal.builtin.Builtin;

/** {@code Mu}, {@code Up} and the interpreting metafunctions, which call functions by name. */
final class IndirectCalls {
  private final Machine machine;
  private final Namespace names;
  private final int depth;
  private final Budget budget;

  IndirectCalls(Machine machine, Namespace names, int depth) {
    this.names = names;
    this.machine = machine;
    this.depth = depth;
    budget = machine.budget;
  }

  static Object mu(Machine machine, Namespace names, int depth, Object argument) {
    Terms terms = Terms.of(argument);
    return find(machine, names, Arguments.at(terms, 0)).call(machine, depth, terms.rest(1));
  }

  /** Whether {@code Mu} would find a user's function for this argument. */
  static boolean findsRoutine(Machine machine, Namespace names, CallSite site, Object argument) {
    try {
      Terms terms = Terms.of(argument);
      return find(machine, names, Arguments.at(terms, 0))
          .leadsToRoutine(machine, site, terms.rest(1));
    } catch (BuiltinError refusal) {
      return false;
    }
  }

  /** Takes a function symbol, or a name: a word, characters in brackets, or a sign. */
  private static Callee find(Machine machine, Namespace names, Object term) {
    if (term instanceof Callee function) {
      return function;
    }
    String name;
    if (term instanceof Char sign && Builtin.ofSign(sign.code()) != null) {
      name = Character.toString(sign.code());
    } else {
      name =
          term instanceof Brackets text
              ? Arguments.text(text.rest(0), machine.budget)
              : Arguments.word(term);
    }
    Callee callee = names.find(name);
    if (callee == null) {
      throw BuiltinError.because("no-function", Arguments.quote(name));
    }
    return callee;
  }

  Object apply(Builtin builtin, Terms argument) {
    return switch (builtin) {
      case UP -> {
        MetacodeReader.checkVariableFree(argument, budget);
        yield new ValueMapper(MetacodeReader::startOfCode, symbol -> symbol, this::up)
            .from(argument, budget);
      }
      case SEQUENCE -> sequence(argument);
      case THROUGH -> through(Arguments.at(argument, 0), argument, 1);
      case ACTIVATE -> activate(argument, null);
      case ACTIVATE_RANKED -> activateByRank(argument);
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private Object call(Object name, Object argument) {
    CallSite own = machine.sites[depth];
    // Nothing waits at the inner site that does not already wait at the built-in's.
    CallSite inner = new CallSite(own.callee(), own.origin(), own.span(), CallSite.Role.TAIL, null);
    return machine.call(inner, find(machine, names, name), depth, argument);
  }

  private Object up(Brackets coded, Object inside) {
    if (Char.is(coded.get(0), '*')) {
      return Brackets.around(inside);
    }
    return Char.is(coded.get(0), '!') ? call(coded.get(1), inside) : coded.rest(1);
  }

  private Object sequence(Terms argument) {
    Brackets names = Arguments.brackets(Arguments.at(argument, 0));
    if (!List.of("НАД", "Over").contains(Arguments.word(Arguments.at(argument, 1)))) {
      throw BuiltinError.format();
    }
    Object value = argument.rest(2);
    for (int i = names.size - 1; i >= 0; i--) {
      value = call(names.get(i), value);
    }
    return value;
  }

  private Object through(Object name, Terms terms, int start) {
    ValueBuilder value = new ValueBuilder(budget);
    int run = start;
    for (int i = start; i < terms.size; i++) {
      budget.check();
      if (terms.get(i) instanceof Brackets inside) {
        value.add(call(name, terms.slice(run, i)));
        value.add(Brackets.around(through(name, inside, 0)));
        run = i + 1;
      }
    }
    value.add(call(name, terms.rest(run)));
    return value.build();
  }

  private Object activateByRank(Terms argument) {
    Terms value = argument;
    for (BigInteger rank = lowestRank(value); rank != null; rank = lowestRank(value)) {
      value = Terms.of(activate(value, rank));
    }
    return value.rest(0);
  }

  /** Makes the marked calls of one rank, or, with none given, those that have no rank. */
  private Object activate(Terms terms, @Nullable BigInteger rank) {
    ValueBuilder value = new ValueBuilder(budget);
    for (int i = 0; i < terms.size; i++) {
      Object term = terms.get(i);
      if (rank == null ? isMarked(terms, i, 1) : rank.equals(rankAt(terms, i))) {
        i += rank == null ? 1 : 2;
        Terms call = Terms.of(activate((Brackets) terms.get(i), rank));
        value.add(call(Arguments.at(call, 0), call.rest(1)));
      } else {
        value.add(term instanceof Brackets inside ? Brackets.around(activate(inside, rank)) : term);
      }
    }
    return value.build();
  }

  private @Nullable BigInteger lowestRank(Terms terms) {
    BigInteger lowest = null;
    for (int i = 0; i < terms.size; i++) {
      budget.check();
      BigInteger rank =
          terms.get(i) instanceof Brackets inside ? lowestRank(inside) : rankAt(terms, i);
      lowest = lowest == null ? rank : rank == null ? lowest : lowest.min(rank);
    }
    return lowest;
  }

  /** Whether the marker, in either alphabet, stands at an index, and brackets so far after it. */
  private static boolean isMarked(Terms terms, int index, int distance) {
    Object term = terms.get(index);
    return (term.equals("К") || term.equals("K"))
        && distance < terms.size - index
        && terms.get(index + distance) instanceof Brackets;
  }

  private @Nullable BigInteger rankAt(Terms terms, int index) {
    if (!isMarked(terms, index, 2)) {
      return null;
    }
    Object written = terms.get(index + 1);
    Terms rank = written instanceof Brackets inside ? inside : Terms.of(written);
    if (rank.size == 1 && rank.get(0) instanceof Integer number) {
      return BigInteger.valueOf(Integer.toUnsignedLong(number));
    }
    String digits = Decimals.digitsAt(rank, 0, budget);
    return rank.size > 0 && digits.length() == rank.size ? Decimals.parse(digits, budget) : null;
  }
}
