package tetra.evaluator.refal.interpret;

import java.util.Arrays;
import java.util.List;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** One interpreted call: its registers, and the running of plans on them. */
class Activation {
  private static final int[] ZERO = {0};

  final Machine machine;
  final int depth;
  private Object[] objects = {Sequence.EMPTY};
  private int[] numbers = ZERO;

  Activation(Machine machine, int depth) {
    this.machine = machine;
    this.depth = depth;
  }

  /** The plan of a sentence that is about to be tried. */
  Plan planOf(Rule rule) {
    return rule.plan();
  }

  Object reported(Piece.Reported piece) {
    return value(piece.piece());
  }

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

  final Object run(Routine routine, Object argument) {
    machine.poll(depth, routine, argument);
    objects[0] = argument;
    Rule rules = routine.rules();
    for (Rule rule = rules; rule != null; rule = rule.next()) {
      Plan plan = planOf(rule);
      if (plan.objects() > objects.length) {
        objects = Arrays.copyOf(objects, plan.objects() + 4);
      }
      if (plan.numbers() > numbers.length) {
        numbers = new int[plan.numbers() + 4];
      }

      if (matches(plan, routine)) {
        return rewrite(plan, routine, true);
      }
    }
    throw machine.impossible(depth, routine, rules, argument);
  }

  /** Only a result that is the whole call's may be left unfinished. */
  private Object rewrite(Plan plan, Routine routine, boolean endsCall) {
    machine.steps++;
    List<Piece> result = plan.result();
    Plan.Block block = plan.block();
    if (block != null) {
      objects[block.subject()] = value(result);
      return apply(block, routine, endsCall);
    }
    int last = result.size() - 1;
    if (endsCall && last >= 0 && result.get(last) instanceof Piece.Call call) {
      Object before = value(result, last);
      return lastCall(before, call.site(), value(call.argument()));
    }
    return value(result);
  }

  private Object apply(Plan.Block block, Routine routine, boolean endsCall) {
    for (Plan inner : block.sentences()) {
      if (matches(inner, routine)) {
        return rewrite(inner, routine, endsCall);
      }
    }
    throw machine.deadEnd(depth, routine, objects[0], block.deadEnd(), objects[block.subject()]);
  }

  private boolean matches(Plan plan, Routine routine) {
    List<MatchOperation> ops = plan.ops();
    for (int at = 0; at < ops.size(); at++) {
      if (!holds(ops.get(at), plan, routine)) {
        do {
          if (--at >= 0 && ops.get(at) instanceof MatchOperation.Assign assign) {
            throw machine.deadEnd(
                depth, routine, objects[0], assign.deadEnd(), objects[assign.value()]);
          }
        } while (at >= 0
            && !(ops.get(at) instanceof MatchOperation.Lengthen open
                && ++numbers[open.place()] <= open.last().in(numbers)));
        if (at < 0) {
          return false;
        }
        routine.countTurn();
        machine.poll(depth, routine, objects[0]);
      }
    }
    return true;
  }

  private boolean holds(MatchOperation op, Plan plan, Routine routine) {
    if (op instanceof MatchOperation.Take take) {
      objects[take.term()] = row(take.row()).get(take.at().in(numbers));
    } else if (op instanceof MatchOperation.HasLength test) {
      int length = test.end().in(numbers) - test.start().in(numbers);
      return test.exactly() ? length == test.count() : length >= test.count();
    } else if (op instanceof MatchOperation.IsConstant test) {
      return Equality.same(test.constant(), objects[test.value()], machine.budget);
    } else if (op instanceof MatchOperation.Spread spread) {
      setRow(spread.row(), spread.size(), Terms.of(objects[spread.value()]));
    } else if (op instanceof MatchOperation.Open open) {
      Object term = objects[open.term()];
      Callee tag = open.tag();
      if (tag == null ? !(term instanceof Brackets) : !AbstractTerm.hasTag(term, tag)) {
        return false;
      }
      setRow(open.row(), open.size(), (Terms) term);
    } else if (op instanceof MatchOperation.IsSymbol test) {
      return !(objects[test.term()] instanceof Terms);
    } else if (op instanceof MatchOperation.Matched state) {
      matched(plan, state);
    } else if (op instanceof MatchOperation.IsTerm test) {
      return !(objects[test.value()] instanceof Sequence);
    } else if (op instanceof MatchOperation.SameTerm test) {
      return Equality.same(objects[test.one()], objects[test.other()], machine.budget);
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
    } else if (op instanceof MatchOperation.Lengthen open) {
      numbers[open.place()] = open.first().in(numbers);
    } else if (op instanceof MatchOperation.Evaluate condition) {
      machine.steps++;
      objects[condition.value()] = value(condition.pieces());
    } else if (op instanceof MatchOperation.Apply step) {
      objects[step.value()] = apply(step.block(), routine, false);
    } else if (op instanceof MatchOperation.Chosen state) {
      chosen(plan, state, objects[state.input()]);
    }
    return true;
  }

  private void setRow(int row, int size, Terms terms) {
    objects[row] = terms;
    numbers[size] = terms.size;
  }

  private Terms row(int register) {
    return (Terms) objects[register];
  }

  final Object value(List<Piece> pieces) {
    return value(pieces, pieces.size());
  }

  private Object value(List<Piece> pieces, int count) {
    if (count <= 1) {
      return count == 0 ? Sequence.EMPTY : value(pieces.get(0));
    }
    if (count == 2) {
      return Joins.join(value(pieces.get(0)), value(pieces.get(1)));
    }
    Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = value(pieces.get(i));
    }
    return Joins.all(values);
  }

  final Object value(Piece piece) {
    if (piece instanceof Piece.Held held) {
      return objects[held.register()];
    }
    if (piece instanceof Piece.Range range) {
      return row(range.row()).slice(range.start().in(numbers), range.end().in(numbers));
    }
    if (piece instanceof Piece.Call call) {
      return call(call.site(), value(call.argument()));
    }
    if (piece instanceof Piece.Constant constant) {
      return constant.value();
    }
    if (piece instanceof Piece.Wrapped wrapped) {
      return wrapped.wrapper().around(Brackets.around(value(wrapped.inside())));
    }
    return piece instanceof Piece.Bracket bracket
        ? Brackets.around(value(bracket.inside()))
        : reported((Piece.Reported) piece);
  }
}
