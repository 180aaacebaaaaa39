package tetra.evaluator.smile.runtime;

import tetra.evaluator.smile.value.Printed;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.Tagged;
import tetra.evaluator.text.ProgramOutput;
import tetra.parser.smile.checked.Builtin;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.checked.Signature;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.Word;
import tetra.parser.text.Location;

/** The predefined functions. */
public final class Builtins {
  private static final double TOLERANCE = 1e-9;

  /** How many elements are made between two looks at the budget. */
  private static final int BATCH = 1 << 16;

  private Builtins() {}

  public static Object apply(
      Machine machine, int depth, Operation.Primitive primitive, Object data, Location place) {
    Builtin builtin = primitive.builtin();
    return switch (builtin) {
      case LENGTH, SIZE -> Containers.length(data);
      case CHOOSE, CHOOSE_ALL, AND, OR ->
          ofBooleans(machine, primitive, opened(machine, depth, data, place), place);
      case RANGE ->
          Containers.of(
              machine,
              primitive.type(),
              range(machine, opened(machine, depth, data, place), place));
      case DUP -> copies(machine, Rows.at(data, 0), (Integer) open(machine, depth, data, 1), place);
      case ZIP -> zip(machine, Pairs.of(machine, depth, data, place));
      case TAG -> Word.typeWord(((Tagged) data).alternative().tag());
      case IS -> Containers.used(machine, data).remaining() > 0;
      case GET, POP ->
          data instanceof Swarm swarm
              ? atCursor(swarm, builtin, place)
              : atCursor(Containers.used(machine, data), builtin, place);
      case PUSH -> {
        Object queue = open(machine, depth, data, 1);
        Storages.write(
            machine,
            queue,
            Operations.coerce(machine, depth, primitive.pushed(), Rows.at(data, 0), place),
            false,
            place);
        yield true;
      }
      case OUT -> {
        Object shown = new Opening(machine, place).all(data, depth);
        machine.beforeEffect();
        ProgramOutput.printLine(machine.host.world(), machine.budget(), Printed.asOutput(shown));
        yield data;
      }
      case INCREMENT,
          DECREMENT,
          NOT,
          SIN,
          COS,
          PLUS,
          MINUS,
          TIMES,
          DIVIDE,
          REMAINDER,
          DIVMOD,
          LESS,
          LESS_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL,
          EQUAL,
          NOT_EQUAL ->
          primitive.signature().form() == Signature.Form.ONE
              ? Numbers.unary(builtin, data)
              : Numbers.binary(
                  builtin, open(machine, depth, data, 0), open(machine, depth, data, 1), place);
    };
  }

  private static Object open(Machine machine, int depth, Object row, int position) {
    return Delay.open(Rows.at(row, position), machine, depth);
  }

  /** A container's elements, each opened. */
  private static Object[] opened(Machine machine, int depth, Object container, Location place) {
    Object row = Containers.elements(machine, container, place);
    Object[] elements = new Object[Rows.length(row)];
    for (int i = 0; i < elements.length; i++) {
      machine.poll(depth);
      elements[i] = open(machine, depth, row, i);
    }
    return elements;
  }

  private static Object ofBooleans(
      Machine machine, Operation.Primitive primitive, Object[] flags, Location place) {
    int count = 0;
    for (Object flag : flags) {
      count += (Boolean) flag ? 1 : 0;
    }
    Builtin builtin = primitive.builtin();
    if (builtin == Builtin.AND || builtin == Builtin.OR) {
      return builtin == Builtin.AND ? count == flags.length : count > 0;
    }
    if (count == 0 || (count > 1 && builtin == Builtin.CHOOSE)) {
      throw Failures.notOneTrue(place, count);
    }
    int[] positions = new int[count];
    for (int i = 0, found = 0; found < count; i++) {
      if ((Boolean) flags[i]) {
        positions[found++] = i;
      }
    }
    return builtin == Builtin.CHOOSE
        ? positions[0]
        : Containers.of(machine, primitive.type(), positions);
  }

  private static Object range(Machine machine, Object[] bounds, Location place) {
    if (bounds[0] instanceof Integer low) {
      return integers(
          machine, low, (Integer) bounds[1], bounds.length == 3 ? (Integer) bounds[2] : 1, place);
    }
    double low = (Double) bounds[0];
    double distance = (Double) bounds[1] - low;
    double step = bounds.length == 3 ? (Double) bounds[2] : 1;
    requireDirection(distance, step, place);
    double[] row =
        (double[])
            Rows.create(
                machine.budget(),
                Type.Kind.FLOAT,
                (long) (Math.floor(distance / step + TOLERANCE) + 1));
    for (int i = 0; i < row.length; i++) {
      machine.poll(0);
      row[i] = Numbers.finite(low + i * step, place);
    }
    return row;
  }

  private static Object integers(Machine machine, int low, int high, int step, Location place) {
    long distance = (long) high - low;
    requireDirection((double) distance, step, place);
    int[] row =
        (int[])
            Rows.create(
                machine.budget(), Type.Kind.INT, (step == 1 ? distance : distance / step) + 1);
    for (int start = 0, end; start < row.length; start = end) {
      machine.poll(0);
      end = start + Math.min(BATCH, row.length - start);
      for (int i = start; i < end; i++) {
        row[i] = low + i * step;
      }
    }
    return row;
  }

  public static void requireDirection(double distance, double step, Location place) {
    if (step == 0 || (step > 0 ? distance < 0 : distance > 0)) {
      throw Failures.of(place, "bound.step");
    }
  }

  private static Object copies(Machine machine, Object element, int count, Location place) {
    if (count < 1) {
      throw Failures.of(place, "bound.size", count);
    }
    Object row = Rows.create(machine.budget(), Rows.kindOf(element), count);
    Rows.set(row, 0, element);
    for (int filled = 1, more; filled < count; filled += more) {
      machine.poll(0);
      more = Math.min(Math.min(filled, BATCH), count - filled);
      System.arraycopy(row, 0, row, filled, more);
    }
    return row;
  }

  private static Object zip(Machine machine, Pairs pairs) {
    Object[] row = (Object[]) Rows.create(machine.budget(), Type.Kind.ANY, pairs.length());
    for (int i = 0; i < row.length; i++) {
      machine.poll(0);
      row[i] = pairs.at(i);
    }
    return row;
  }

  private static Object atCursor(Swarm swarm, Builtin builtin, Location place) {
    boolean atEnd = swarm.cursor() == swarm.cells().length();
    if (builtin == Builtin.GET) {
      return atEnd ? -1 : swarm.cursor();
    }
    if (atEnd) {
      throw Failures.of(place, "empty.swarm");
    }
    return new Swarm(swarm.cells(), swarm.cursor() + 1);
  }

  private static Object atCursor(Queue queue, Builtin builtin, Location place) {
    if (queue.remaining() == 0) {
      throw Failures.of(place, "empty.queue");
    }
    return builtin == Builtin.GET ? queue.at(0) : new Queue(queue.items(), queue.cursor() + 1);
  }
}
