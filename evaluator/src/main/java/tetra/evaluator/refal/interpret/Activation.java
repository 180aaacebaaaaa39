package tetra.evaluator.refal.interpret;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/**
 * One interpreted call: its registers, and the running of {@link Instructions} on them. What is
 * seldom needed has methods of its own, so that the JVM optimises the two loops soon.
 */
class Activation {
  private static final Object[] NO_OBJECTS = {};
  private static final int[] NO_NUMBERS = {};

  /** One huge sentence is not to make every call of its function slow. */
  private static final int MAX_REGISTERS_AT_START = 32;

  final Machine machine;
  final int depth;
  private Object[] objects = NO_OBJECTS;
  private int[] numbers = NO_NUMBERS;

  /** Null outside any function. */
  private @Nullable Routine routine;

  Activation(Machine machine, int depth) {
    this.machine = machine;
    this.depth = depth;
  }

  /** Those of a sentence that is about to be tried. */
  Instructions instructionsOf(Rule rule) {
    return rule.instructions();
  }

  void reported(Piece.Reported piece, Object value) {}

  /** A pattern has matched. */
  void matched(Plan plan, MatchOperation.Matched state) {}

  /** A sentence's conditions hold too, so there is no way back. */
  void chosen(Plan plan, MatchOperation.Chosen state, Object input) {}

  /** Makes a call whose argument is ready. */
  Object call(CallSite site, Object argument) {
    return machine.call(site, depth, argument);
  }

  /** Makes the last call of a result, or leaves it to the caller. */
  Object lastCall(Object before, CallSite site, Object argument) {
    return machine.precede(before, machine.postpone(site, argument));
  }

  final Object run(Routine called, Object argument) {
    routine = called;
    machine.poll(depth, called, argument);
    objects = new Object[called.objectRegisters];
    numbers = new int[called.numberRegisters];
    objects[0] = argument;
    Rule rules = called.rules();
    RuleIndex index = called.index();
    RuleIndex.Candidates candidates = index == null ? null : index.candidatesFor(argument);
    for (Rule rule = candidates == null ? rules : candidates.next();
        rule != null;
        rule = candidates == null ? rule.next() : candidates.next()) {
      Instructions sentence = instructionsOf(rule);
      if (sentence.objects > objects.length || sentence.numbers > numbers.length) {
        addRegisters(sentence);
      }
      int at = match(sentence.code, sentence.constants, 0);
      Object result = sentence.code[at] == Opcode.MISFIT ? null : execute(sentence, at);
      if (result != null) {
        return result;
      }
    }
    throw machine.impossible(depth, called, rules, argument);
  }

  /** The value of an expression that stands outside any function. */
  final Object value(List<Piece> expression) {
    Instructions instructions = Instructions.of(expression);
    addRegisters(instructions);
    return Objects.requireNonNull(execute(instructions, 0));
  }

  /** The value of a variable. */
  final Object value(Piece piece) {
    if (piece instanceof Piece.Range range) {
      return row(range.row()).slice(range.start().in(numbers), range.end().in(numbers));
    }
    return piece instanceof Piece.Held held
        ? objects[held.register()]
        : ((Piece.Constant) piece).value();
  }

  private void addRegisters(Instructions needs) {
    objects = Arrays.copyOf(objects, Math.max(objects.length, needs.objects));
    numbers = new int[Math.max(numbers.length, needs.numbers)];
    if (routine != null) {
      routine.objectRegisters = Math.min(objects.length, MAX_REGISTERS_AT_START);
      routine.numberRegisters = Math.min(numbers.length, MAX_REGISTERS_AT_START);
    }
  }

  /** Gives the address of the first instruction that is no part of a match. */
  private int match(int[] code, Object[] constants, int start) {
    Object[] values = objects;
    int[] places = numbers;
    int at = start;
    while (true) {
      switch (code[at]) {
        case Opcode.SPREAD -> at = newRow(Terms.of(values[code[at + 1]]), code, at + 2);
        case Opcode.OPEN ->
            at =
                values[code[at + 1]] instanceof Brackets inside
                    ? newRow(inside, code, at + 2)
                    : code[at + 6];
        case Opcode.OPEN_AT ->
            at =
                termAt(code, at + 1) instanceof Brackets inside
                    ? newRow(inside, code, at + 4)
                    : code[at + 8];
        case Opcode.IS_CONSTANT_AT ->
            at = isConstant(constants[code[at + 4]], termAt(code, at + 1)) ? at + 6 : code[at + 5];
        case Opcode.TAKE -> {
          values[code[at + 4]] = termAt(code, at + 1);
          at += 5;
        }
        case Opcode.IS_TERM ->
            at = values[code[at + 1]] instanceof Sequence ? code[at + 2] : at + 3;
        case Opcode.IS_SYMBOL -> at = values[code[at + 1]] instanceof Terms ? code[at + 2] : at + 3;
        case Opcode.IS_CONSTANT ->
            at = isConstant(constants[code[at + 2]], values[code[at + 1]]) ? at + 4 : code[at + 3];
        case Opcode.START_SEARCH -> {
          places[code[at + 1]] = places[code[at + 2]] + code[at + 3];
          at += 9;
        }
        case Opcode.LENGTHEN -> {
          if (++places[code[at + 1]] > places[code[at + 2]] + code[at + 3]) {
            at = code[at + 4];
          } else {
            countTurn();
            at += 5;
          }
        }
        case Opcode.SELDOM -> at = holds(constants[code[at + 1]]) ? at + 3 : code[at + 2];
        case Opcode.JUMP -> at = code[at + 1];
        default -> {
          return at;
        }
      }
    }
  }

  /** The term that the operands from this address on name by a row and a position. */
  private Object termAt(int[] code, int at) {
    return row(code[at]).get(numbers[code[at + 1]] + code[at + 2]);
  }

  /** Tests the size and keeps the row, by the operands at an address. Gives the next address. */
  private int newRow(Terms terms, int[] code, int at) {
    if (terms.size < code[at + 2] || terms.size > code[at + 3]) {
      return code[at + 4];
    }
    setRow(code[at], code[at + 1], terms);
    return at + 5;
  }

  private boolean isConstant(Object constant, Object value) {
    return constant == value
        || (!(constant instanceof String) && Equality.same(constant, value, machine.budget));
  }

  private void countTurn() {
    Routine searching = Objects.requireNonNull(routine);
    searching.countTurn();
    if (depth >= machine.depthLimit) {
      machine.poll(depth, searching, objects[0]);
    }
  }

  private boolean holds(Object op) {
    if (op instanceof MatchOperation.SameTerm test) {
      return Equality.same(objects[test.one()], objects[test.other()], machine.budget);
    } else if (op instanceof MatchOperation.HasLength test) {
      int length = test.end().in(numbers) - test.start().in(numbers);
      return test.exactly() ? length == test.count() : length >= test.count();
    } else if (op instanceof MatchOperation.Skip skip) {
      int length = skip.length().end().in(numbers) - skip.length().start().in(numbers);
      numbers[skip.place()] = skip.from().in(numbers) + (skip.forward() ? length : -length);
    } else if (op instanceof MatchOperation.SameRange test) {
      Piece.Range known = test.known();
      return Equality.sameRange(
          row(known.row()),
          known.start().in(numbers),
          known.end().in(numbers),
          row(test.row()),
          test.at().in(numbers),
          machine.budget);
    } else if (op instanceof MatchOperation.Open open) {
      if (!AbstractTerm.hasTag(objects[open.term()], Objects.requireNonNull(open.tag()))) {
        return false;
      }
      setRow(open.row(), open.size(), row(open.term()));
    } else if (op instanceof Instructions.Notice notice) {
      if (notice.operation() instanceof MatchOperation.Chosen state) {
        chosen(notice.plan(), state, objects[state.input()]);
      } else {
        matched(notice.plan(), (MatchOperation.Matched) notice.operation());
      }
    }
    return true;
  }

  /** Gives null if the sentence does not fit after all. */
  private @Nullable Object execute(Instructions sentence, int start) {
    int[] code = sentence.code;
    Object[] constants = sentence.constants;
    Object[] values = objects;
    int at = start;
    while (true) {
      switch (code[at]) {
        case Opcode.MISFIT -> {
          return null;
        }
        case Opcode.COUNT_STEP -> {
          machine.steps++;
          at++;
        }
        case Opcode.CONSTANT -> {
          values[code[at + 1]] = constants[code[at + 2]];
          at += 3;
        }
        case Opcode.MOVE -> {
          values[code[at + 1]] = values[code[at + 2]];
          at += 3;
        }
        case Opcode.SLICE -> {
          int from = numbers[code[at + 3]] + code[at + 4];
          values[code[at + 1]] =
              row(code[at + 2]).slice(from, numbers[code[at + 5]] + code[at + 6]);
          at += 7;
        }
        case Opcode.JOIN -> {
          values[code[at + 1]] = join(code[at + 1], code[at + 2]);
          at += 3;
        }
        case Opcode.BRACKET -> {
          values[code[at + 1]] = Brackets.around(values[code[at + 1]]);
          at += 2;
        }
        case Opcode.CALL -> {
          values[code[at + 1]] = call((CallSite) constants[code[at + 2]], values[code[at + 1]]);
          at += 3;
        }
        case Opcode.LAST_CALL -> {
          int before = code[at + 1];
          return lastCall(values[before], (CallSite) constants[code[at + 2]], values[before + 1]);
        }
        case Opcode.RETURN -> {
          return values[code[at + 1]];
        }
        case Opcode.HAND_OVER -> {
          values[code[at + 1]] = handOver(values[code[at + 1]], constants[code[at + 2]]);
          at += 3;
        }
        default -> at = match(code, constants, at);
      }
    }
  }

  private Object join(int first, int count) {
    if (count == 2) {
      return Joins.join(objects[first], objects[first + 1]);
    }
    Object[] parts = new Object[count];
    System.arraycopy(objects, first, parts, 0, count);
    return Joins.all(parts);
  }

  private Object handOver(Object value, Object purpose) {
    if (purpose instanceof Piece.Wrapped wrapped) {
      return wrapped.wrapper().around(Brackets.around(value));
    }
    if (purpose instanceof Plan.DeadEnd end) {
      throw machine.deadEnd(depth, Objects.requireNonNull(routine), objects[0], end, value);
    }
    reported((Piece.Reported) purpose, value);
    return value;
  }

  private void setRow(int row, int size, Terms terms) {
    objects[row] = terms;
    numbers[size] = terms.size;
  }

  private Terms row(int register) {
    return (Terms) objects[register];
  }
}
