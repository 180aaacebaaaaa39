package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a plan into {@link Step}s. Each run of tests that needs no search becomes patterns. */
final class SentenceBuilder {
  private final NodeBuilder nodes;
  private final Plan plan;
  private final List<MatchOperation> ops;
  private final ArgumentFormat format;

  /** Whether its result is that of the function, so that its last call can be a tail call. */
  private final boolean endsFunction;

  private int index;
  private int numbers;

  private SentenceBuilder(
      NodeBuilder nodes, Plan plan, ArgumentFormat format, boolean endsFunction) {
    this.nodes = nodes;
    this.plan = plan;
    ops = plan.ops();
    this.format = format;
    this.endsFunction = endsFunction;
  }

  static SentenceCode build(Plan plan, ArgumentFormat format, boolean watched) {
    return new SentenceBuilder(new NodeBuilder(watched), plan, format, true).sentence();
  }

  private SentenceCode sentence() {
    Pattern patterns = onRegisters();
    Step rest = rest();
    return new SentenceCode(patterns, rest, format, plan.objects(), numbers);
  }

  private @Nullable MatchOperation peek() {
    return index < ops.size() ? ops.get(index) : null;
  }

  /** The steps for the operations that remain, and for the result. */
  private Step rest() {
    MatchOperation op = peek();
    if (op == null) {
      return ending();
    }
    if (op instanceof MatchOperation.Take take) {
      int place = nodes.register(take.at());
      Pattern patterns = onRow(take.row(), take.at().register(), take.at().register());
      return new Step.MatchRow(take.row(), place, Objects.requireNonNull(patterns), rest());
    }
    Pattern patterns = onRegisters();
    if (patterns != null) {
      return new Step.MatchRegisters(patterns, rest());
    }
    index++;
    if (op instanceof MatchOperation.Lengthen open) {
      Node.Range places = nodes.range(open.places());
      addPlace(open.place());
      Pattern following = onRow(open.places().row(), open.place(), open.place());
      return new Step.Search(places, open.place(), following, rest());
    } else if (op instanceof MatchOperation.Evaluate condition) {
      return new Step.Evaluate(nodes.of(condition.pieces()), condition.value(), rest());
    } else if (op instanceof MatchOperation.Repeat repeat) {
      addPlace(repeat.place());
      return new Step.Repeat(
          nodes.range(repeat.known()), nodes.range(repeat.rest()), repeat, rest());
    } else if (op instanceof MatchOperation.Apply apply) {
      return new Step.Apply(block(apply.block(), false), apply.value(), rest());
    } else if (op instanceof MatchOperation.Assign assign) {
      return new Step.Assign(assign, rest());
    } else if (op instanceof MatchOperation.Matched state) {
      List<Node> values = new ArrayList<>();
      for (Plan.Variable variable : state.variables()) {
        values.add(nodes.of(variable.value()));
      }
      return new Step.Matched(plan, state, values, rest());
    }
    return new Step.Chosen(plan, (MatchOperation.Chosen) op, rest());
  }

  private void addPlace(int register) {
    nodes.declare(register, false);
    numbers = Math.max(numbers, register + 1);
  }

  private Step ending() {
    List<Piece> result = plan.result();
    Plan.Block block = plan.block();
    int last = result.size() - 1;
    if (block != null) {
      return new Step.Evaluate(nodes.of(result), block.subject(), block(block, endsFunction));
    }
    return endsFunction && last >= 0 && result.get(last) instanceof Piece.Call call
        ? new CallNode.Last(last == 0 ? null : nodes.of(result.subList(0, last)), nodes.call(call))
        : new Step.Result(nodes.of(result));
  }

  private Step.Block block(Plan.Block block, boolean isLast) {
    SentenceCode[] sentences = new SentenceCode[block.sentences().size()];
    for (int i = 0; i < sentences.length; i++) {
      sentences[i] =
          new SentenceBuilder(nodes, block.sentences().get(i), format, isLast).sentence();
      numbers = Math.max(numbers, sentences[i].numbers);
    }
    return new Step.Block(sentences, block);
  }

  /** Takes the tests of values in registers that come next. */
  private @Nullable Pattern onRegisters() {
    Pattern head = new Pattern(0, 0);
    Pattern last = head;
    for (int register = tested(peek()); register >= 0; register = tested(peek())) {
      last.next = pattern(register, register);
      last = last.next;
    }
    return head.next;
  }

  /** Takes the tests that come next of a row's terms, as counted from either of two places. */
  private @Nullable Pattern onRow(int row, int start, int end) {
    Pattern head = new Pattern(0, 0);
    Pattern last = head;
    while (peek() instanceof MatchOperation.Take take
        && take.row() == row
        && take.at().register() == (take.at().offset() < 0 ? end : start)) {
      index++;
      last.next = pattern(take.at().offset(), take.term());
      last = last.next;
    }
    return head.next;
  }

  /** The register whose value an operation tests; -1 if it is no such test. */
  private static int tested(@Nullable MatchOperation op) {
    return op instanceof MatchOperation.ValueTest test ? test.value() : -1;
  }

  /** Takes the test of one value, if that comes next. */
  private Pattern pattern(int at, int register) {
    Pattern pattern = new Pattern(at, register);
    // Every other test of a term implies this one.
    if (peek() instanceof MatchOperation.IsTerm test && test.value() == register) {
      index++;
    }
    MatchOperation op = peek();
    if (tested(op) != register) {
      return pattern;
    }
    index++;
    if (op instanceof MatchOperation.IsConstant test) {
      pattern.kind = test.isUnique() ? Pattern.IDENTICAL : Pattern.EQUAL;
      pattern.symbol = test.constant();
    } else if (op instanceof MatchOperation.Open open) {
      pattern.kind = open.tag() == null ? Pattern.BRACKETS : Pattern.ROW;
      pattern.tag = open.tag();
      addRow(pattern, open.row(), open.size());
    } else if (op instanceof MatchOperation.Spread spread) {
      pattern.kind = Pattern.ROW;
      addRow(pattern, spread.row(), spread.size());
    } else if (op instanceof MatchOperation.SameTerm test) {
      pattern.kind = Pattern.EQUAL;
      pattern.register = test.earlier();
    } else {
      pattern.kind = Pattern.SYMBOL;
    }
    return pattern;
  }

  private void addRow(Pattern pattern, int row, int size) {
    pattern.register = row;
    nodes.declare(size, true);
    if (peek() instanceof MatchOperation.HasLength test) {
      index++;
      pattern.leastSize = test.count();
      pattern.greatestSize = test.exactly() ? test.count() : Integer.MAX_VALUE;
      pattern.inside = onRow(row, 0, size);
    }
  }
}
