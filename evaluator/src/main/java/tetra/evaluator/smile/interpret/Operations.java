package tetra.evaluator.smile.interpret;

import java.util.List;
import tetra.evaluator.smile.builtin.Builtins;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.builtin.Numbers;
import tetra.evaluator.smile.builtin.Storages;
import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.UnionValue;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Alternative;
import tetra.parser.text.Location;

/** Does what the checker decided for an interpretation. The data and the function are open. */
public final class Operations {
  private Operations() {}

  public static Object apply(
      Machine machine,
      int depth,
      Operation operation,
      Object data,
      Object function,
      Location place) {
    if (operation instanceof Operation.Primitive primitive) {
      return Builtins.apply(machine, depth, primitive, data, place);
    } else if (operation instanceof Operation.Select) {
      return Containers.select(machine, data, function, place);
    } else if (operation instanceof Operation.Call call) {
      if (call.callee().body() == null) {
        throw RuntimeErrors.of(place, "interpretation", call.callee().name());
      }
      return machine
          .linker
          .unit(call.callee())
          .call(
              machine,
              depth,
              FunctionValue.NO_CAPTURES,
              coerce(machine, depth, call.argument(), data, place));
    } else if (operation instanceof Operation.CallValue call) {
      return ((FunctionValue) function)
          .call(machine, depth, coerce(machine, depth, call.argument(), data, place));
    } else if (operation instanceof Operation.Field field) {
      return Rows.at(NamedValue.inside(data), field.position());
    } else if (operation instanceof Operation.Fan fan) {
      return GroupOperations.fan(machine, depth, fan, data, function, place);
    } else if (operation instanceof Operation.Write write) {
      Storages.write(
          machine,
          function,
          coerce(machine, depth, write.coercion(), data, place),
          write.splices(),
          place);
      return Signal.VALUE;
    } else if (operation instanceof Operation.Fill fill) {
      Object value = coerce(machine, depth, fill.value(), Rows.at(data, 0), place);
      Storages.fill(
          machine,
          ((Swarm) NamedValue.inside(Rows.at(data, 1))).cells(),
          (Integer) Rows.at(data, 2),
          value,
          place);
      return true;
    }
    return convert(machine, depth, operation, data, place);
  }

  /** The operations that turn a value into another, and run none of the program. */
  public static Object convert(
      Context context, int depth, Operation operation, Object data, Location place) {
    if (operation instanceof Operation.Give give) {
      return context.coerce(depth, give.coercion(), data, place);
    } else if (operation instanceof Operation.Known known) {
      return known.value();
    } else if (operation instanceof Operation.Convert convert) {
      return Numbers.convert(convert.type(), data, place);
    } else if (operation instanceof Operation.Collect collect) {
      return Containers.collect(context, collect, data, place);
    } else if (operation instanceof Operation.Wrap wrap) {
      if (wrap.length() > 0 && Containers.length(data) != wrap.length()) {
        throw RuntimeErrors.of(place, "size", Containers.length(data), wrap.length());
      }
      return new NamedValue(wrap.type(), context.coerce(depth, wrap.coercion(), data, place));
    } else if (operation instanceof Operation.Unwrap) {
      return ((NamedValue) data).content();
    } else if (operation instanceof Operation.Inject inject) {
      return new UnionValue(
          inject.alternative(), context.coerce(depth, inject.payload(), data, place));
    } else if (operation instanceof Operation.Extract extract) {
      return extract(extract, data, place);
    }
    throw RuntimeErrors.stopped(place, data);
  }

  public static Object extract(Operation.Extract extract, Object data, Location place) {
    UnionValue union = (UnionValue) NamedValue.inside(data);
    Alternative held = union.alternative();
    String label = extract.label();
    if (label == null ? held.payload() != extract.type() : !label.equals(held.label())) {
      throw RuntimeErrors.of(
          place,
          "type",
          held.tag(),
          label == null ? extract.type().toString() : held.union() + "." + label);
    }
    return union.payload();
  }

  public static Object coerce(
      Machine machine, int depth, Coercion coercion, Object value, Location place) {
    if (!coercion.changes()) {
      return value;
    }
    if (value instanceof Delay delay) {
      return new Delay.Coerced(machine, delay, coercion);
    }
    if (coercion instanceof Coercion.ToFunction symbol) {
      return FunctionValue.of(symbol, place);
    }
    return coerceElements(machine, depth, (Coercion.Elements) coercion, value, place);
  }

  public static Object coerceElements(
      Context context, int depth, Coercion.Elements coercion, Object value, Location place) {
    List<Coercion> each = coercion.each();
    Object[] elements = new Object[Rows.length(value)];
    for (int i = 0; i < elements.length; i++) {
      context.poll(depth);
      elements[i] =
          context.coerce(depth, each.get(each.size() == 1 ? 0 : i), Rows.at(value, i), place);
    }
    return elements;
  }
}
