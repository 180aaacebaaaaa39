package tetra.evaluator.smile.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.smile.builtin.ZippedRows;
import tetra.evaluator.smile.interpret.CompilationUnit;
import tetra.evaluator.smile.interpret.CompiledCode;
import tetra.evaluator.smile.interpret.DelayAnalysis;
import tetra.evaluator.smile.interpret.GroupOperations;
import tetra.evaluator.smile.interpret.Machine;
import tetra.evaluator.smile.interpret.Operations;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/**
 * Compiles operations: the common ones in line, and the rest as calls of what the interpreter uses.
 */
final class OperationCompiler {
  /** The longest row whose elements are kept, or passed, separately. */
  private static final int MAX_SEPARATE = 8;

  private static final SupportMethods OPERATIONS = new SupportMethods(Operations.class);

  private final BytecodeCompiler compiler;
  private final DelayAnalysis openness;
  private final OperandWriter out;
  private final ArithmeticCompiler arithmetic;

  OperationCompiler(BytecodeCompiler compiler, OperandWriter out) {
    this.compiler = compiler;
    this.openness = compiler.linker.openness;
    this.out = out;
    arithmetic = new ArithmeticCompiler(out);
  }

  /** The loop of a {@code ::}, with the parameters of {@link CompiledCode#map}. */
  void writeMap(Term.Apply each) {
    Operation.Each group = (Operation.Each) each.operation();
    Operand source = out.local(Operand.Form.OBJECT);
    Operand function = out.local(Operand.Form.OBJECT);
    Operand target = out.local(Operand.Form.OBJECT);
    Operand position = out.local(Operand.Form.INT);
    Operand end = out.local(Operand.Form.INT);
    Span place = each.function().span();
    List<Operand> sides = new ArrayList<>();
    for (int side = 0; side < 2 && ZippedRows.zipBefore(each) != null; side++) {
      sides.add(out.object(source).number(side).call("side").save(Operand.Form.OBJECT));
    }
    Label next = new Label();
    Label done = new Label();
    out.mark(next);
    out.integer(position).integer(end).jump(Opcodes.IF_ICMPGE, done);
    out.machine().depth().invokeVirtual(Machine.class, "poll", "(I)V");
    List<Operand> pair = new ArrayList<>();
    for (Operand side : sides) {
      pair.add(element(side, position, group.element().part(pair.size()), false, place));
    }
    Operand data =
        pair.isEmpty()
            ? element(source, position, group.element(), true, place)
            : Operand.row(pair);
    Operand callee =
        each.function() instanceof Term.Slot slot && slot.written()
            ? function
            : out.open(function, each.function().type());
    Operand result = apply(group.operation(), data, group.element(), callee, place, false);
    Type.Kind kind = GroupOperations.resultKind(openness, group.operation());
    Operand.Form form =
        kind == Type.Kind.INT
            ? Operand.Form.INT
            : kind == Type.Kind.FLOAT ? Operand.Form.FLOAT : Operand.Form.CLOSED;
    out.object(target)
        .integer(position)
        .load(result, form)
        .call(
            kind == Type.Kind.INT ? "setInt" : kind == Type.Kind.FLOAT ? "setFloat" : "setObject");
    out.increment(position.local());
    out.jump(next);
    out.mark(done);
    out.instruction(Opcodes.RETURN);
  }

  /** The data and the function are open. If {@code opens}, the result is about to be opened too. */
  Operand apply(
      Operation operation,
      Operand data,
      Type dataType,
      Operand function,
      Span place,
      boolean opens) {
    Operand result = inLine(operation, data, dataType, function, place, opens);
    if (result != null) {
      return result;
    }
    out.machine()
        .depth()
        .constant(operation, Operation.class)
        .object(data)
        .object(function)
        .place(place)
        .call(OPERATIONS, "apply");
    return out.saveObject(Operand.Form.of(operation.type(), openness.mayBeClosed(operation)));
  }

  private @Nullable Operand inLine(
      Operation operation,
      Operand data,
      Type dataType,
      Operand function,
      Span place,
      boolean opens) {
    Type type = operation.type();
    if (operation instanceof Operation.Primitive primitive) {
      return primitive(primitive, data, dataType, place);
    } else if (operation instanceof Operation.Call call) {
      return call(call, data, place);
    } else if (operation instanceof Operation.Select select) {
      return select(select, inside(data, dataType), dataType.unwrapped(), function, place, opens);
    } else if (operation instanceof Operation.Field field) {
      return element(
          inside(data, dataType), Operand.constant(field.position()), type, opens, place);
    } else if (operation instanceof Operation.CallValue call) {
      Operand argument = coerce(call.argument(), data, place);
      out.object(function).machine().depth().object(argument).call("callValue");
      return out.saveObject(Operand.Form.of(type, openness.mayBeClosed(operation)));
    } else if (operation instanceof Operation.Give give) {
      return coerce(give.coercion(), data, place);
    } else if (operation instanceof Operation.Known known) {
      return Operand.constant(known.value());
    } else if (operation instanceof Operation.Convert convert) {
      return arithmetic.convert(convert, data, place);
    } else if (operation instanceof Operation.Unwrap) {
      return out.object(data).call("unwrap").saveObject(Operand.Form.of(type));
    } else if (operation instanceof Operation.Wrap wrap
        && wrap.length() <= 0
        && !wrap.coercion().changes()) {
      return out.object(data).constant(type, Type.class).call("wrap").save(Operand.Form.OBJECT);
    } else if (operation instanceof Operation.Collect collect) {
      return collect(collect, data, dataType, place);
    } else if (operation instanceof Operation.Extract extract) {
      return out.constant(extract, Operation.Extract.class)
          .object(data)
          .place(place)
          .call(OPERATIONS, "extract")
          .saveObject(Operand.Form.of(type));
    }
    return operation instanceof Operation.Fan fan
        ? fan(fan, data, dataType, function, place)
        : null;
  }

  Operand coerce(Coercion coercion, Operand value, Span place) {
    if (!coercion.changes()) {
      return value;
    }
    return out.machine()
        .depth()
        .constant(coercion, Coercion.class)
        .object(value)
        .place(place)
        .call(OPERATIONS, "coerce")
        .save(value.isClosed() ? Operand.Form.CLOSED : Operand.Form.OBJECT);
  }

  /** The members of a queue come as rows, which are joined. */
  Operand container(Type type, List<Operand> members) {
    if (type.is(Type.Kind.QUEUE)) {
      return out.machine()
          .array(members, Operand.Form.CLOSED)
          .call(OperandWriter.ROWS, "joined")
          .save(Operand.Form.OBJECT);
    }
    if (type.isRow()) {
      // Rows share their parts, so deeper nesting could double the code with each step.
      Operand row =
          Operand.row(
              members.stream()
                  .map(
                      member ->
                          member.elements().stream().anyMatch(Operand::isRow)
                              ? out.built(member)
                              : member)
                  .toList());
      return members.size() <= MAX_SEPARATE || members.stream().anyMatch(Operand::isClosed)
          ? row
          : out.built(row);
    }
    return out.machine()
        .constant(type, Type.class)
        .array(members, Operand.Form.CLOSED)
        .call(OperandWriter.ROWS, "display")
        .save(Operand.Form.OBJECT);
  }

  private @Nullable Operand fan(
      Operation.Fan fan, Operand data, Type dataType, Operand functions, Span place) {
    if (!functions.isRow()
        || fan.type().is(Type.Kind.QUEUE)
        || fan.operations().size() != functions.elements().size()
        || functions.elements().stream().anyMatch(Operand::isClosed)) {
      return null;
    }
    List<Operand> results = new ArrayList<>();
    for (int i = 0; i < functions.elements().size(); i++) {
      results.add(
          apply(
              fan.operations().get(i), data, dataType, functions.elements().get(i), place, false));
    }
    return container(fan.type(), results);
  }

  private @Nullable Operand collect(
      Operation.Collect collect, Operand data, Type dataType, Span place) {
    Type from = dataType.unwrapped();
    boolean toRow = collect.type().isRow() || collect.type().isRecord();
    if (collect.single() || from.is(Type.Kind.SWARM) || collect.type().is(Type.Kind.SWARM)) {
      return null;
    }
    Operand container = inside(data, dataType);
    if (from.is(Type.Kind.QUEUE)) {
      return toRow
          ? out.machine()
              .object(container)
              .place(place)
              .call(OperandWriter.ROWS, "rowOf")
              .save(Operand.Form.OBJECT)
          : null;
    }
    return toRow
        ? container
        : out.machine()
            .object(container)
            .call(OperandWriter.ROWS, "queueOf")
            .save(Operand.Form.OBJECT);
  }

  private Operand inside(Operand data, Type type) {
    return type.isWrapper() ? out.object(data).call("inside").save(Operand.Form.OBJECT) : data;
  }

  private @Nullable Operand select(
      Operation.Select select,
      Operand row,
      Type rowType,
      Operand selector,
      Span place,
      boolean opens) {
    if (select.position() >= 0 && rowType.length() != Type.ANY_LENGTH) {
      return element(row, Operand.constant(select.position()), select.type(), opens, place);
    }
    Operand built = out.built(row);
    Operand position =
        selector.form() == Operand.Form.INT
            ? selector
            : out.object(built)
                .object(selector)
                .place(place)
                .call("position")
                .save(Operand.Form.INT);
    if (row.elements().stream().anyMatch(Operand::isClosed)) {
      return out.machine()
          .object(built)
          .integer(position)
          .place(place)
          .call("objectAt")
          .save(Operand.Form.CLOSED);
    }
    return element(built, position, select.type(), opens, place);
  }

  /**
   * Of a row or a swarm. A row that is not built must have a constant position, within its length.
   */
  Operand element(Operand row, Operand position, Type type, boolean opens, Span place) {
    if (row.isRow()) {
      Operand element = row.elements().get((Integer) Objects.requireNonNull(position.constant()));
      return opens ? out.open(element, type) : element;
    }
    boolean closed = openness.mayBeClosed(type);
    if ((type == Type.INT || type == Type.FLOAT) && (opens || !closed)) {
      return out.machine()
          .depth()
          .object(row)
          .integer(position)
          .place(place)
          .call(type == Type.INT ? "intAt" : "floatAt")
          .save(Operand.Form.of(type));
    }
    Operand element =
        out.machine()
            .object(row)
            .integer(position)
            .place(place)
            .call("objectAt")
            .saveObject(Operand.Form.of(type, closed));
    return opens ? out.open(element, type) : element;
  }

  Specialization variantFor(CompilationUnit callee, Operand data) {
    Type argument = callee.routine.argument();
    if (!data.isRow() || !argument.isRecord() || argument.length() > MAX_SEPARATE) {
      return compiler.variant(callee, false, List.of(Operand.Form.of(argument)));
    }
    List<Operand.Form> forms = new ArrayList<>();
    for (int i = 0; i < argument.length(); i++) {
      forms.add(Operand.Form.of(argument.part(i), data.elements().get(i).isClosed()));
    }
    return compiler.variant(callee, true, forms);
  }

  private @Nullable Operand call(Operation.Call call, Operand data, Span place) {
    CompilationUnit callee = compiler.linker.unit(call.callee());
    if (call.callee().body() == null || !callee.isUnwatched()) {
      return null;
    }
    Operand argument = coerce(call.argument(), data, place);
    Specialization variant = variantFor(callee, argument);
    Operand result =
        variant.call(
            out.machine().depth(), variant.spread() ? argument.elements() : List.of(argument));
    return openness.mayBeClosed(call) ? result : out.open(result, call.type());
  }

  private @Nullable Operand primitive(
      Operation.Primitive primitive, Operand data, Type dataType, Span place) {
    Builtin builtin = primitive.builtin();
    Signature signature = primitive.signature();
    Type element = signature.element();
    if (builtin == Builtin.LENGTH || builtin == Builtin.SIZE) {
      return dataType.length() != Type.ANY_LENGTH
          ? Operand.constant(dataType.length())
          : out.object(data).call(OperandWriter.ROWS, "length").save(Operand.Form.INT);
    }
    if (!element.isAtom() || element == Type.ERROR) {
      return null;
    }
    if (signature.form() == Signature.Form.ONE) {
      return arithmetic.unary(builtin, element, data, place);
    }
    boolean ofFlags =
        data.isRow()
            && (builtin == Builtin.AND || builtin == Builtin.OR || builtin == Builtin.CHOOSE);
    if (signature.form() != Signature.Form.PAIR && !ofFlags) {
      return null;
    }
    List<Operand> operands = new ArrayList<>();
    for (int i = 0; i < (ofFlags ? data.elements().size() : 2); i++) {
      operands.add(element(data, Operand.constant(i), element, true, place));
    }
    return ofFlags
        ? arithmetic.ofFlags(builtin, operands, place)
        : arithmetic.binary(builtin, element, operands.get(0), operands.get(1), place);
  }
}
