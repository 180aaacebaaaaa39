package tetra.evaluator.refal.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.Equality;
import tetra.evaluator.refal.value.Terms;

/** A part of a sentence, which goes on to the parts after it. */
abstract class Step {
  /** Gives the sentence's result, or null if it does not fit with the values found so far. */
  abstract @Nullable Object run(Activation call);

  /** Tests values in registers. */
  static final class MatchRegisters extends Step {
    private final Pattern patterns;
    private final Step next;

    MatchRegisters(Pattern patterns, Step next) {
      this.patterns = patterns;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      return Pattern.matchRegisters(patterns, call) ? next.run(call) : null;
    }
  }

  /** Tests the terms around a place in a row. */
  static final class MatchRow extends Step {
    private final int row;
    private final int place;
    private final Pattern patterns;
    private final Step next;

    MatchRow(int row, int place, Pattern patterns, Step next) {
      this.row = row;
      this.place = place;
      this.patterns = patterns;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      Terms terms = call.row(row);
      return Pattern.matchRow(patterns, terms, call.base(place, terms), call)
          ? next.run(call)
          : null;
    }
  }

  /** Tries each place as the end of an open variable, if the terms after that place fit. */
  static final class Search extends Step {
    /** This many turns take about as long as a call. */
    private static final int TURNS_A_CALL = 8;

    private final Node.Range places;
    private final int place;
    private final @Nullable Pattern following;
    private final Step next;

    Search(Node.Range places, int place, @Nullable Pattern following, Step next) {
      this.places = places;
      this.place = place;
      this.following = following;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      Terms terms = places.row(call);
      int last = places.end(call, terms);
      int untilCounted = TURNS_A_CALL;
      for (int at = places.start(call, terms); at <= last; at++) {
        if (--untilCounted == 0) {
          untilCounted = TURNS_A_CALL;
          call.countAsCall();
        }
        if (Pattern.matchRow(following, terms, at, call)) {
          call.numbers[place] = at;
          Object result = next.run(call);
          if (result != null) {
            return result;
          }
          call.poll();
        }
      }
      return null;
    }
  }

  /** Matches a variable {@code e} that has its value, at one end of what is left of a row. */
  static final class Repeat extends Step {
    private final Node.Range known;
    private final Node.Range rest;
    private final boolean atStart;
    private final int place;
    private final int otherTerms;
    private final boolean fills;
    private final Step next;

    Repeat(Node.Range known, Node.Range rest, MatchOperation.Repeat repeat, Step next) {
      this.known = known;
      this.rest = rest;
      atStart = repeat.atStart();
      place = repeat.place();
      otherTerms = repeat.count();
      fills = repeat.exactly();
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      Terms value = known.row(call);
      int from = known.start(call, value);
      int length = known.end(call, value) - from;
      Terms row = rest.row(call);
      int start = rest.start(call, row);
      int end = rest.end(call, row);
      int spare = end - start - length - otherTerms;
      int at = atStart ? start : end - length;
      if (spare < 0
          || (fills && spare > 0)
          || !Equality.sameRange(value, from, from + length, row, at, call.machine.budget)) {
        return null;
      }
      call.numbers[place] = atStart ? start + length : at;
      return next.run(call);
    }
  }

  /** Keeps the value of a result that a pattern or a block is to match. That counts as a step. */
  static final class Evaluate extends Step {
    private final Node value;
    private final int register;
    private final Step next;

    Evaluate(Node value, int register, Step next) {
      this.value = value;
      this.register = register;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      call.machine.steps++;
      call.objects[register] = value.in(call);
      return next.run(call);
    }
  }

  /** Gives the result of the first sentence of a block that fits. */
  static final class Block extends Step {
    private final SentenceCode[] sentences;
    private final int subject;
    private final Plan.DeadEnd deadEnd;

    Block(SentenceCode[] sentences, Plan.Block block) {
      this.sentences = sentences;
      subject = block.subject();
      deadEnd = block.deadEnd();
    }

    @Override
    Object run(Activation call) {
      for (SentenceCode each : sentences) {
        Object result = Pattern.matchRegisters(each.patterns, call) ? each.rest.run(call) : null;
        if (result != null) {
          return result;
        }
      }
      throw call.deadEnd(deadEnd, subject);
    }
  }

  /** Keeps the result of a block that does not end its sentence. */
  static final class Apply extends Step {
    private final Block block;
    private final int register;
    private final Step next;

    Apply(Block block, int register, Step next) {
      this.block = block;
      this.register = register;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      call.objects[register] = block.run(call);
      return next.run(call);
    }
  }

  /** From an assignment on, there is no way back. */
  static final class Assign extends Step {
    private final MatchOperation.Assign assign;
    private final Step next;

    Assign(MatchOperation.Assign assign, Step next) {
      this.assign = assign;
      this.next = next;
    }

    @Override
    Object run(Activation call) {
      Object result = next.run(call);
      if (result == null) {
        throw call.deadEnd(assign.deadEnd(), assign.value());
      }
      return result;
    }
  }

  /** Tells whoever watches that a pattern has matched. */
  static final class Matched extends Step {
    private final Plan plan;
    private final MatchOperation.Matched state;
    private final List<Node> values;
    private final Step next;

    Matched(Plan plan, MatchOperation.Matched state, List<Node> values, Step next) {
      this.plan = plan;
      this.state = state;
      this.values = values;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      call.matched(plan, state, values);
      return next.run(call);
    }
  }

  /** Tells whoever watches that there is no way back. */
  static final class Chosen extends Step {
    private final Plan plan;
    private final MatchOperation.Chosen state;
    private final Step next;

    Chosen(Plan plan, MatchOperation.Chosen state, Step next) {
      this.plan = plan;
      this.state = state;
      this.next = next;
    }

    @Override
    @Nullable Object run(Activation call) {
      call.chosen(plan, state, call.objects[state.input()]);
      return next.run(call);
    }
  }

  /** Ends a sentence that fits. */
  static final class Result extends Step {
    private final Node value;

    Result(Node value) {
      this.value = value;
    }

    @Override
    Object run(Activation call) {
      call.machine.steps++;
      return value.in(call);
    }
  }
}
