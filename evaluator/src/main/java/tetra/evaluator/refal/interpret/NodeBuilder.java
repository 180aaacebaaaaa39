package tetra.evaluator.refal.interpret;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.builtin.Arithmetic;
import tetra.evaluator.refal.value.Sequence;
import tetra.parser.refal.builtin.Builtin;

/** Turns the pieces of results into {@link Node}s. */
final class NodeBuilder {
  private static final Node EMPTY = new Node.Constant(Sequence.EMPTY);

  /** A watched call must see each call that it makes, with the whole argument. */
  private final boolean watched;

  /** The registers that a plan has for the sizes of rows. The interpreter asks the row instead. */
  private final BitSet sizes = new BitSet();

  NodeBuilder(boolean watched) {
    this.watched = watched;
  }

  /** Notes what a register for a place holds from here on. */
  void declare(int register, boolean isSize) {
    sizes.set(register, isSize);
  }

  int register(Position position) {
    return sizes.get(position.register()) ? Activation.ROW_END : position.register();
  }

  Node.Range range(Piece.Range range) {
    return new Node.Range(
        range.row(),
        new Position(register(range.start()), range.start().offset()),
        new Position(register(range.end()), range.end().offset()));
  }

  Node of(List<Piece> pieces) {
    int count = pieces.size();
    if (count <= 1) {
      return count == 0 ? EMPTY : of(pieces.get(0));
    }
    if (count == 2) {
      return new Node.Pair(of(pieces.get(0)), of(pieces.get(1)));
    }
    Node[] parts = new Node[count];
    for (int i = 0; i < count; i++) {
      parts[i] = of(pieces.get(i));
    }
    return new Node.Join(parts);
  }

  Node of(Piece piece) {
    if (piece instanceof Piece.Held held) {
      return Node.Held.of(held.register());
    } else if (piece instanceof Piece.Range range) {
      return range(range);
    } else if (piece instanceof Piece.Constant constant) {
      return new Node.Constant(constant.value());
    } else if (piece instanceof Piece.Call call) {
      return call(call);
    } else if (piece instanceof Piece.Bracket bracket) {
      Node inside = of(bracket.inside());
      return inside instanceof Node.Range range
          ? new Node.BracketedRange(range)
          : new Node.Bracket(inside);
    } else if (piece instanceof Piece.Wrapped wrapped) {
      return new Node.Wrapped(wrapped.wrapper(), of(wrapped.inside()));
    }
    Piece.Reported reported = (Piece.Reported) piece;
    return new Node.Reported(reported, of(reported.piece()));
  }

  CallNode call(Piece.Call call) {
    CallNode shortcut = watched ? null : shortcut(call.site(), call.argument());
    return shortcut != null ? shortcut : new CallNode.Plain(call.site(), of(call.argument()));
  }

  private @Nullable CallNode shortcut(CallSite site, List<Piece> argument) {
    if (site.callee() instanceof Routine routine) {
      return byParts(site, routine, argument);
    }
    Builtin builtin = site.callee() instanceof BuiltinCallee known ? known.builtin() : null;
    if (builtin != null && argument.size() == 2 && Arithmetic.hasShortcut(builtin)) {
      return new CallNode.OnNumbers(site, builtin, of(argument.get(0)), of(argument.get(1)));
    }
    boolean isByTerm = builtin == Builtin.MU || site.callee() instanceof Dispatcher;
    return isByTerm && !argument.isEmpty() && argument.get(0).isTerm()
        ? new CallNode.ByTerm(site, of(argument.get(0)), of(argument.subList(1, argument.size())))
        : null;
  }

  private @Nullable CallNode byParts(CallSite site, Routine callee, List<Piece> argument) {
    ArgumentSplit split = ArgumentSplit.of(argument, callee.format());
    if (split == null) {
      return null;
    }
    for (Piece guess : split.guesses()) {
      // A variable e is seldom one term.
      if (guess instanceof Piece.Held) {
        return null;
      }
    }
    Node[] parts = new Node[split.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(split.parts().get(i));
    }
    return new CallNode.ByParts(site, callee, parts, !split.guesses().isEmpty());
  }
}
