package tetra.evaluator.refal.interpret;

import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Terms;

/**
 * A part of a result, as the interpreter runs it. The interpreter is a tree of small classes, and
 * no loop around a switch, because the JVM's first compiler makes a switch a row of comparisons and
 * its second starts anew on the whole loop for each case that it had not seen.
 */
abstract class Node {
  /** That of a {@link Held} value, or -1. */
  final int register;

  Node() {
    this(-1);
  }

  private Node(int register) {
    this.register = register;
  }

  abstract Object evaluate(Activation call);

  /** Evaluates it, with no virtual call for the commonest kind. */
  final Object in(Activation call) {
    return register >= 0 ? call.objects[register] : evaluate(call);
  }

  /** Any value that is known in advance. */
  static final class Constant extends Node {
    private final Object value;

    Constant(Object value) {
      this.value = value;
    }

    @Override
    Object evaluate(Activation call) {
      return value;
    }
  }

  /** The value in a register. */
  static final class Held extends Node {
    /** Shared, so that they stay in the processor's cache. */
    private static final Held[] FIRST = new Held[32];

    static {
      for (int i = 0; i < FIRST.length; i++) {
        FIRST[i] = new Held(i);
      }
    }

    private Held(int register) {
      super(register);
    }

    static Held of(int register) {
      return register < FIRST.length ? FIRST[register] : new Held(register);
    }

    @Override
    Object evaluate(Activation call) {
      return call.objects[register];
    }
  }

  /** A part of a row. */
  static final class Range extends Node {
    private final int row;
    private final int startRegister;
    private final int startOffset;
    private final int endRegister;
    private final int endOffset;

    Range(int row, Position start, Position end) {
      this.row = row;
      startRegister = start.register();
      startOffset = start.offset();
      endRegister = end.register();
      endOffset = end.offset();
    }

    Terms row(Activation call) {
      return call.row(row);
    }

    int start(Activation call, Terms terms) {
      return call.base(startRegister, terms) + startOffset;
    }

    int end(Activation call, Terms terms) {
      return call.base(endRegister, terms) + endOffset;
    }

    @Override
    Object evaluate(Activation call) {
      Terms terms = row(call);
      return terms.slice(start(call, terms), end(call, terms));
    }
  }

  /** A part of a row in brackets. */
  static final class BracketedRange extends Node {
    private final Range range;

    BracketedRange(Range range) {
      this.range = range;
    }

    @Override
    Object evaluate(Activation call) {
      Terms terms = range.row(call);
      return terms.bracketed(range.start(call, terms), range.end(call, terms));
    }
  }

  /** Any value in brackets. */
  static final class Bracket extends Node {
    private final Node inside;

    Bracket(Node inside) {
      this.inside = inside;
    }

    @Override
    Object evaluate(Activation call) {
      return Brackets.around(inside.in(call));
    }
  }

  /** Two values. */
  static final class Pair extends Node {
    private final Node left;
    private final Node right;

    Pair(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    Object evaluate(Activation call) {
      return Joins.join(left.in(call), right.in(call));
    }
  }

  /** More than two values. */
  static final class Join extends Node {
    private final Node[] parts;

    Join(Node[] parts) {
      this.parts = parts;
    }

    @Override
    Object evaluate(Activation call) {
      Object[] values = new Object[parts.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = parts[i].in(call);
      }
      return Joins.all(values);
    }
  }

  /** An abstract term or a closure. */
  static final class Wrapped extends Node {
    private final Piece.Wrapper wrapper;
    private final Node inside;

    Wrapped(Piece.Wrapper wrapper, Node inside) {
      this.wrapper = wrapper;
      this.inside = inside;
    }

    @Override
    Object evaluate(Activation call) {
      return wrapper.around(Brackets.around(inside.in(call)));
    }
  }

  /** A value that whoever watches is told of. */
  static final class Reported extends Node {
    private final Piece.Reported piece;
    private final Node inside;

    Reported(Piece.Reported piece, Node inside) {
      this.piece = piece;
      this.inside = inside;
    }

    @Override
    Object evaluate(Activation call) {
      Object value = inside.in(call);
      call.reported(piece, value);
      return value;
    }
  }
}
