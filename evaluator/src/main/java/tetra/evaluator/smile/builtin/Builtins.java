package tetra.evaluator.smile.builtin;

import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.PrintedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.UnionValue;
import tetra.evaluator.text.ProgramOutput;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** The predefined functions. */
public final class Builtins {
  private static final double TOLERANCE = 1e-9;

  /** How many elements are made between two checks of the budget. */
  private static final int BATCH = 1 << 16;

  private Builtins() {}

  public static Object apply(
      Context context, int depth, Operation.Primitive primitive, Object data, Location place) {
    Builtin builtin = primitive.builtin();
    return switch (builtin) {
      case LENGTH, SIZE -> Containers.length(data);
      case CHOOSE, CHOOSE_ALL, AND, OR ->
          ofBooleans(context, primitive, opened(context, depth, data, place), place);
      case RANGE ->
          Containers.of(
              context,
              primitive.type(),
              range(context, opened(context, depth, data, place), place));
      case DUP -> copies(context, Rows.at(data, 0), (Integer) open(context, depth, data, 1), place);
      case ZIP -> zip(context, ZippedRows.of(context, depth, data, place));
      case TAG -> SymbolValue.typeWord(((UnionValue) data).alternative().tag());
      case IS -> Containers.used(context, data).remaining() > 0;
      case GET, POP ->
          data instanceof Swarm swarm
              ? atCursor(swarm, builtin, place)
              : atCursor(Containers.used(context, data), builtin, place);
      case PUSH -> {
        Object queue = open(context, depth, data, 1);
        Storages.write(
            context,
            queue,
            context.coerce(depth, primitive.pushed(), Rows.at(data, 0), place),
            false,
            place);
        yield true;
      }
      case OUT -> {
        Object shown = new DeepOpener(context, place).openAll(data, depth);
        context.beforeEffect();
        ProgramOutput.printLine(
            context.host.world(), context.budget(), PrintedValue.asOutput(shown));
        yield data;
      }
      case INCREMENT,
          DECREMENT,
          NOT,
          SIN,
          COS,
          ABS,
          MIN,
          MAX,
          SQRT,
          POW,
          EXP,
          LOG,
          FLOOR,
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
              ? Numbers.unary(builtin, data, place)
              : Numbers.binary(
                  builtin, open(context, depth, data, 0), open(context, depth, data, 1), place);
    };
  }

  private static Object open(Context context, int depth, Object row, int position) {
    return context.open(Rows.at(row, position), depth);
  }

  /** A container's elements, each opened. */
  private static Object[] opened(Context context, int depth, Object container, Location place) {
    Object row = Containers.elements(context, container, place);
    Object[] elements = new Object[Rows.length(row)];
    for (int i = 0; i < elements.length; i++) {
      context.poll(depth);
      elements[i] = open(context, depth, row, i);
    }
    return elements;
  }

  private static Object ofBooleans(
      Context context, Operation.Primitive primitive, Object[] flags, Location place) {
    int count = 0;
    for (Object flag : flags) {
      count += (Boolean) flag ? 1 : 0;
    }
    Builtin builtin = primitive.builtin();
    if (builtin == Builtin.AND || builtin == Builtin.OR) {
      return builtin == Builtin.AND ? count == flags.length : count > 0;
    }
    if (count == 0 || (count > 1 && builtin == Builtin.CHOOSE)) {
      throw RuntimeErrors.notOneTrue(place, count);
    }
    int[] positions = new int[count];
    for (int i = 0, found = 0; found < count; i++) {
      if ((Boolean) flags[i]) {
        positions[found++] = i;
      }
    }
    return builtin == Builtin.CHOOSE
        ? positions[0]
        : Containers.of(context, primitive.type(), positions);
  }

  private static Object range(Context context, Object[] bounds, Location place) {
    if (bounds[0] instanceof Integer low) {
      return integers(
          context, low, (Integer) bounds[1], bounds.length == 3 ? (Integer) bounds[2] : 1, place);
    }
    double low = (Double) bounds[0];
    double distance = (Double) bounds[1] - low;
    double step = bounds.length == 3 ? (Double) bounds[2] : 1;
    requireDirection(distance, step, place);
    double[] row =
        (double[])
            Rows.create(
                context.budget(),
                Type.Kind.FLOAT,
                (long) (Math.floor(distance / step + TOLERANCE) + 1));
    for (int i = 0; i < row.length; i++) {
      context.poll(0);
      row[i] = Numbers.finite(low + i * step, place);
    }
    return row;
  }

  private static Object integers(Context context, int low, int high, int step, Location place) {
    long distance = (long) high - low;
    requireDirection((double) distance, step, place);
    int[] row =
        (int[])
            Rows.create(
                context.budget(), Type.Kind.INT, (step == 1 ? distance : distance / step) + 1);
    for (int start = 0, end; start < row.length; start = end) {
      context.poll(0);
      end = start + Math.min(BATCH, row.length - start);
      for (int i = start; i < end; i++) {
        row[i] = low + i * step;
      }
    }
    return row;
  }

  public static void requireDirection(double distance, double step, Location place) {
    if (step == 0 || (step > 0 ? distance < 0 : distance > 0)) {
      throw RuntimeErrors.of(place, "bound.step");
    }
  }

  private static Object copies(Context context, Object element, int count, Location place) {
    if (count < 1) {
      throw RuntimeErrors.of(place, "bound.size", count);
    }
    Object row = Rows.create(context.budget(), Rows.kindOf(element), count);
    Rows.set(row, 0, element);
    for (int filled = 1, more; filled < count; filled += more) {
      context.poll(0);
      more = Math.min(Math.min(filled, BATCH), count - filled);
      System.arraycopy(row, 0, row, filled, more);
    }
    return row;
  }

  private static Object zip(Context context, ZippedRows pairs) {
    Object[] row = (Object[]) Rows.create(context.budget(), Type.Kind.ANY, pairs.length());
    for (int i = 0; i < row.length; i++) {
      context.poll(0);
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
      throw RuntimeErrors.of(place, "empty.swarm");
    }
    return new Swarm(swarm.cells(), swarm.cursor() + 1);
  }

  private static Object atCursor(Queue queue, Builtin builtin, Location place) {
    if (queue.remaining() == 0) {
      throw RuntimeErrors.of(place, "empty.queue");
    }
    return builtin == Builtin.GET ? queue.at(0) : new Queue(queue.items(), queue.cursor() + 1);
  }
}
