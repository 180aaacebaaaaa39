package tetra.evaluator.refal.interpret;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.Sequence;

/**
 * A plan as one array of {@link Opcode}s. A program has thousands of sentences, and in this form
 * they stay in the processor's cache.
 */
final class Instructions {
  final int[] code;
  final Object[] constants;
  final int objects;
  final int numbers;

  /** An operation that tells whoever watches about a sentence. */
  record Notice(Plan plan, MatchOperation operation) {}

  private Instructions(Writer written, int numbers) {
    code = Arrays.copyOf(written.code, written.size);
    constants = written.constants.toArray();
    objects = written.objects;
    this.numbers = numbers;
  }

  static Instructions of(Plan plan) {
    Writer writer = new Writer(plan.objects());
    writer.sentence(plan, null);
    writer.put(Opcode.MISFIT);
    return new Instructions(writer, plan.numbers());
  }

  /** For an expression outside any function. */
  static Instructions of(List<Piece> expression) {
    Writer writer = new Writer(1);
    writer.pieces(expression, expression.size(), writer.free);
    writer.put(Opcode.RETURN).put(writer.free);
    return new Instructions(writer, 1);
  }

  /** An address. Until it is known, the operands that name it form a chain. */
  private static final class Label {
    int address = -1;
    int lastUse = -1;
  }

  /** Where the result of a block goes if the call does not end with it. */
  private record Exit(int register, Label next) {}

  private static final class Writer {
    final List<Object> constants = new ArrayList<>();

    /** Results are built in the registers from this one on. */
    final int free;

    int[] code = new int[128];
    int size;
    int objects;

    Writer(int free) {
      this.free = free;
      objects = free + 1;
    }

    Writer put(int word) {
      if (size == code.length) {
        code = Arrays.copyOf(code, 2 * size);
      }
      code[size++] = word;
      return this;
    }

    Writer position(Position position) {
      return put(position.register()).put(position.offset());
    }

    Writer constant(Object constant) {
      constants.add(constant);
      return put(constants.size() - 1);
    }

    void address(Label label) {
      put(label.address >= 0 ? label.address : label.lastUse);
      label.lastUse = size - 1;
    }

    Label mark(Label label) {
      label.address = size;
      for (int use = label.lastUse; use >= 0; ) {
        int earlier = code[use];
        code[use] = size;
        use = earlier;
      }
      return label;
    }

    /** Falls through if the sentence does not fit. */
    void sentence(Plan plan, @Nullable Exit exit) {
      Label next = new Label();
      Label fail = next;
      Deque<MatchOperation> ops = new ArrayDeque<>(plan.ops());
      while (!ops.isEmpty()) {
        fail = operation(ops, plan, fail);
      }
      put(Opcode.COUNT_STEP);
      List<Piece> result = plan.result();
      Plan.Block block = plan.block();
      int last = result.size() - 1;
      if (block != null) {
        store(result, block.subject());
        block(block, exit);
      } else if (exit != null) {
        store(result, exit.register);
        put(Opcode.JUMP).address(exit.next);
      } else if (last >= 0 && result.get(last) instanceof Piece.Call call) {
        pieces(result, last, free);
        pieces(call.argument(), call.argument().size(), free + 1);
        put(Opcode.LAST_CALL).put(free).constant(call.site());
      } else {
        pieces(result, result.size(), free);
        put(Opcode.RETURN).put(free);
      }
      mark(next);
    }

    void block(Plan.Block block, @Nullable Exit exit) {
      for (Plan inner : block.sentences()) {
        sentence(inner, exit);
      }
      put(Opcode.HAND_OVER).put(block.subject()).constant(block.deadEnd());
    }

    /** Only a variable's term needs a register, so others are tested where they stand. */
    void take(MatchOperation.Take take, Deque<MatchOperation> rest, Label fail) {
      if (rest.peek() instanceof MatchOperation.Open open
          && open.term() == take.term()
          && open.tag() == null) {
        rest.pop();
        put(Opcode.OPEN_AT).put(take.row()).position(take.at());
        newRow(open.row(), open.size(), rest, fail);
      } else if (rest.peek() instanceof MatchOperation.IsConstant test
          && test.value() == take.term()) {
        rest.pop();
        put(Opcode.IS_CONSTANT_AT).put(take.row()).position(take.at());
        constant(test.constant()).address(fail);
      } else {
        put(Opcode.TAKE).put(take.row()).position(take.at()).put(take.term());
      }
    }

    /** Takes in the test of the row's length, if that comes next. */
    void newRow(int row, int length, Deque<MatchOperation> rest, Label fail) {
      put(row).put(length);
      if (rest.peek() instanceof MatchOperation.HasLength test && test.end().register() == length) {
        rest.pop();
        put(test.count()).put(test.exactly() ? test.count() : Integer.MAX_VALUE);
      } else {
        put(0).put(Integer.MAX_VALUE);
      }
      address(fail);
    }

    /** Writes the next operation, and gives the label for the failures that come after it. */
    Label operation(Deque<MatchOperation> rest, Plan plan, Label fail) {
      MatchOperation op = rest.pop();
      if (op instanceof MatchOperation.Take take) {
        take(take, rest, fail);
      } else if (op instanceof MatchOperation.IsConstant test) {
        put(Opcode.IS_CONSTANT).put(test.value()).constant(test.constant()).address(fail);
      } else if (op instanceof MatchOperation.Spread spread) {
        put(Opcode.SPREAD).put(spread.value()).newRow(spread.row(), spread.size(), rest, fail);
      } else if (op instanceof MatchOperation.Open open && open.tag() == null) {
        put(Opcode.OPEN).put(open.term()).newRow(open.row(), open.size(), rest, fail);
      } else if (op instanceof MatchOperation.IsSymbol test) {
        put(Opcode.IS_SYMBOL).put(test.term()).address(fail);
      } else if (op instanceof MatchOperation.IsTerm test) {
        put(Opcode.IS_TERM).put(test.value()).address(fail);
      } else if (op instanceof MatchOperation.Lengthen open) {
        put(Opcode.START_SEARCH).put(open.place()).position(open.first());
        Label again = mark(new Label());
        put(Opcode.LENGTHEN).put(open.place()).position(open.last()).address(fail);
        return again;
      } else if (op instanceof MatchOperation.Evaluate condition) {
        put(Opcode.COUNT_STEP).store(condition.pieces(), condition.value());
      } else if (op instanceof MatchOperation.Apply step) {
        Label after = new Label();
        block(step.block(), new Exit(step.value(), after));
        mark(after);
      } else if (op instanceof MatchOperation.Assign assign) {
        Label pattern = new Label();
        put(Opcode.JUMP).address(pattern);
        Label deadEnd = mark(new Label());
        put(Opcode.HAND_OVER).put(assign.value()).constant(assign.deadEnd());
        mark(pattern);
        return deadEnd;
      } else {
        boolean tells = op instanceof MatchOperation.Matched || op instanceof MatchOperation.Chosen;
        put(Opcode.SELDOM).constant(tells ? new Notice(plan, op) : op).address(fail);
      }
      return fail;
    }

    void store(List<Piece> pieces, int register) {
      pieces(pieces, pieces.size(), free);
      put(Opcode.MOVE).put(register).put(free);
    }

    /** Joins so many of the pieces. It may use the target and all the registers after it. */
    void pieces(List<Piece> pieces, int count, int target) {
      objects = Math.max(objects, target + Math.max(count, 1));
      for (int i = 0; i < count; i++) {
        piece(pieces.get(i), target + i);
      }
      if (count == 0) {
        put(Opcode.CONSTANT).put(target).constant(Sequence.EMPTY);
      } else if (count > 1) {
        put(Opcode.JOIN).put(target).put(count);
      }
    }

    void piece(Piece piece, int target) {
      if (piece instanceof Piece.Held held) {
        put(Opcode.MOVE).put(target).put(held.register());
      } else if (piece instanceof Piece.Range range) {
        put(Opcode.SLICE).put(target).put(range.row());
        position(range.start()).position(range.end());
      } else if (piece instanceof Piece.Constant constant) {
        put(Opcode.CONSTANT).put(target).constant(constant.value());
      } else if (piece instanceof Piece.Call call) {
        pieces(call.argument(), call.argument().size(), target);
        put(Opcode.CALL).put(target).constant(call.site());
      } else if (piece instanceof Piece.Bracket bracket) {
        pieces(bracket.inside(), bracket.inside().size(), target);
        put(Opcode.BRACKET).put(target);
      } else if (piece instanceof Piece.Wrapped wrapped) {
        pieces(wrapped.inside(), wrapped.inside().size(), target);
        put(Opcode.HAND_OVER).put(target).constant(wrapped);
      } else {
        piece(((Piece.Reported) piece).piece(), target);
        put(Opcode.HAND_OVER).put(target).constant(piece);
      }
    }
  }
}
