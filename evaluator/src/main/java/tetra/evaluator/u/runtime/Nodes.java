package tetra.evaluator.u.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Outcome;
import tetra.evaluator.Stop;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Seq;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** The nodes for operands: names, sequences, blocks, conditionals and functions. */
final class Nodes {
  private Nodes() {}

  /** A constant, the running closure, or a parameter that is sure to be bound in this frame. */
  static final class Leaf extends Node {
    Leaf(int slot, @Nullable Object constant) {
      super(slot, constant);
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      return value(machine, frame);
    }
  }

  /** A parameter or a closure, in a frame further out. */
  static final class Outer extends Node {
    final int levels;
    final int index;

    Outer(int levels, int index) {
      this.levels = levels;
      this.index = index;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      return Frames.outer(frame, levels)[index];
    }
  }

  /** A name that only some of the clauses bind. */
  static final class Perhaps extends Node {
    private final int levels;
    private final int index;
    private final @Nullable Node otherwise;

    Perhaps(int levels, int index, @Nullable Node otherwise) {
      this.levels = levels;
      this.index = index;
      this.otherwise = otherwise;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object value = Frames.outer(frame, levels)[index];
      if (value != null) {
        return value;
      }
      if (otherwise == null) {
        throw new Unbound();
      }
      return otherwise.value(machine, frame);
    }
  }

  /** A local name, whose definition is evaluated when it is first needed. */
  static final class Defined extends Node {
    private final int levels;
    private final int index;
    private final Definition definition;
    private final Location place;

    Defined(int levels, int index, Definition definition, Location place) {
      this.levels = levels;
      this.index = index;
      this.definition = definition;
      this.place = place;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object[] owner = Frames.outer(frame, levels);
      if (owner[index] == null) {
        definition.evaluate(machine, owner);
      } else if (owner[index] == Frames.PENDING) {
        throw new Stop(Outcome.Status.FAILED, Message.of("u-run.circular", place.text()), place);
      }
      return owner[index];
    }
  }

  static final class Sequence extends Node {
    final Node[] elements;

    Sequence(Node[] elements) {
      this.elements = elements;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object[] values = new Object[elements.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = elements[i].value(machine, frame);
      }
      return Seq.of(values);
    }
  }

  static final class Block extends Node {
    private final List<Definition> locals;
    final Node body;

    Block(List<Definition> locals, Node body) {
      this.locals = locals;
      this.body = body;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      define(machine, frame);
      return body.value(machine, frame);
    }

    void define(Machine machine, Object[] frame) {
      Definition.evaluateAll(locals, machine, frame);
    }
  }

  static final class Choice extends Node {
    final Node condition;
    final Node result;
    final Node otherwise;

    Choice(Node condition, Node result, Node otherwise) {
      this.condition = condition;
      this.result = result;
      this.otherwise = otherwise;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      return (Callable.holds(condition.value(machine, frame)) ? result : otherwise)
          .value(machine, frame);
    }
  }

  static final class Lambda extends Node {
    private final Code code;

    Lambda(Code code) {
      this.code = code;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      return new Closure(code, frame);
    }
  }
}
