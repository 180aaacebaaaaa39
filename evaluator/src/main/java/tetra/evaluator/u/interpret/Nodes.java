package tetra.evaluator.u.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Seq;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** The nodes for operands: names, sequences, blocks, conditionals and functions. */
public final class Nodes {
  private Nodes() {}

  /** A constant, the running closure, or a parameter that is sure to be bound in this frame. */
  public static final class Leaf extends Node {
    public Leaf(int slot, @Nullable Object constant) {
      super(slot, constant);
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return value(machine, frame);
    }
  }

  /** A parameter or a closure, in a frame further out. */
  public static final class Outer extends Node {
    public final int levels;
    public final int index;

    public Outer(int levels, int index) {
      this.levels = levels;
      this.index = index;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return Frames.outer(frame, levels)[index];
    }
  }

  /** A name that only some of the clauses bind. */
  public static final class MaybeBound extends Node {
    private final int levels;
    private final int index;
    private final @Nullable Node otherwise;

    public MaybeBound(int levels, int index, @Nullable Node otherwise) {
      this.levels = levels;
      this.index = index;
      this.otherwise = otherwise;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      Object value = Frames.outer(frame, levels)[index];
      if (value != null) {
        return value;
      }
      if (otherwise == null) {
        throw new UnboundName();
      }
      return otherwise.value(machine, frame);
    }
  }

  /** A local name, whose definition is evaluated when it is first needed. */
  public static final class LazyLocal extends Node {
    private final int levels;
    private final int index;
    private final Definition definition;
    private final Location place;

    public LazyLocal(int levels, int index, Definition definition, Location place) {
      this.levels = levels;
      this.index = index;
      this.definition = definition;
      this.place = place;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      Object[] owner = Frames.outer(frame, levels);
      if (owner[index] == null) {
        definition.evaluate(machine, owner);
      } else if (owner[index] == Frames.PENDING) {
        throw new Stop(Outcome.Status.FAILED, Message.of("u-run.circular", place.text()), place);
      }
      return owner[index];
    }
  }

  public static final class Sequence extends Node {
    public final Node[] elements;

    public Sequence(Node[] elements) {
      this.elements = elements;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      Object[] values = new Object[elements.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = elements[i].value(machine, frame);
      }
      return Seq.of(values);
    }
  }

  public static final class Block extends Node {
    private final List<Definition> locals;
    public final Node body;

    public Block(List<Definition> locals, Node body) {
      this.locals = locals;
      this.body = body;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      define(machine, frame);
      return body.value(machine, frame);
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      define(machine, frame);
      return body.result(machine, frame);
    }

    public void define(Machine machine, Object[] frame) {
      Definition.evaluateAll(locals, machine, frame);
    }
  }

  public static final class Conditional extends Node {
    public final Node condition;
    public final Node result;
    public final Node otherwise;

    public Conditional(Node condition, Node result, Node otherwise) {
      this.condition = condition;
      this.result = result;
      this.otherwise = otherwise;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return chosen(machine, frame).value(machine, frame);
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      return chosen(machine, frame).result(machine, frame);
    }

    private Node chosen(Machine machine, Object[] frame) {
      return Callable.holds(condition.value(machine, frame)) ? result : otherwise;
    }
  }

  public static final class Lambda extends Node {
    private final LoweredFunction code;

    public Lambda(LoweredFunction code) {
      this.code = code;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return new Closure(code, frame);
    }
  }
}
