package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.tree.Container;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.smile.type.TypeMismatch;

/** Decides from the types of the data and of the function what an interpretation does. */
final class ApplicationRules {
  final TypeFactory types;
  final Unification relations;
  final Assignability fitting = new Assignability(this);
  final BuiltinRules primitives;

  private final Globals globals;
  private final Findings findings;
  private final OverloadResolution overloading;
  private final ConversionRules conversions;
  private final Unification.Memo<Operation> fans = new Unification.Memo<>();

  /** The transform whose body this is, which conversions there leave out. */
  private final @Nullable Routine within;

  ApplicationRules(Globals globals, Findings findings, @Nullable Routine within) {
    this.globals = globals;
    this.findings = findings;
    this.within = within;
    types = globals.types;
    relations = new Unification(types);
    primitives = new BuiltinRules(types, relations, fitting);
    overloading = new OverloadResolution(relations, fitting);
    conversions = new ConversionRules(types, relations, fitting);
  }

  /** The {@code constant} is the function's value, if that is static. */
  Operation of(Type data, Type function, @Nullable Object constant) {
    if (data == Type.UNKNOWN || function == Type.UNKNOWN) {
      throw TypeMismatch.consequence();
    }
    if (data == Type.NEVER || function == Type.NEVER) {
      return new Operation.Fail(Type.NEVER);
    }
    return switch (function.kind()) {
      case SIGNAL -> new Operation.Give(data, Coercion.none());
      case INT, BOOL -> SelectionRules.element(relations, data, function, constant);
      case FUNCTION ->
          new Operation.CallValue(
              function.part(1), argument(data, function.part(0), function.toString()));
      case SYMBOL -> ofSymbol(data, function.symbol());
      case TUPLE, VECTOR, SWARM, QUEUE ->
          Objects.requireNonNull(fans.get(data, function, () -> fan(data, function)));
      default -> throw TypeMismatch.of("smile.not-a-function", function.toString());
    };
  }

  /** A call of a function whose name has a function type. */
  Operation call(Type data, Routine callee) {
    if (data == Type.NEVER) {
      return new Operation.Fail(Type.NEVER);
    }
    return new Operation.Call(
        callee.result(), callee, argument(data, callee.argument(), callee.name()));
  }

  private Coercion argument(Type data, Type parameter, String callee) {
    if (data.isContainer() && data.length() != 1 && fitting.fit(data, parameter) == null) {
      Type element = relations.common(data.parts());
      if (element != null && fitting.fit(element, parameter) != null) {
        throw TypeMismatch.of("smile.argument.each", data.toString(), parameter.toString(), callee);
      }
    }
    return fitting.require(data, parameter, "smile.argument", callee);
  }

  private Operation fan(Type data, Type functions) {
    List<Operation> operations = new ArrayList<>();
    List<Type> results = new ArrayList<>();
    for (Type function : functions.parts()) {
      Operation operation = of(data, function, null);
      operations.add(operation);
      results.add(operation.type());
    }
    return new Operation.Fan(types.withParts(functions, results), operations, false);
  }

  Operation ofSymbol(Type data, SymbolValue symbol) {
    if (data == Type.NEVER) {
      return new Operation.Fail(Type.NEVER);
    }
    return switch (symbol.kind()) {
      case SELECTOR -> SelectionRules.field(data, symbol.member());
      case LABEL -> conversions.label(data, symbol);
      case FUNCTION -> overloaded(data, symbol.spelling());
      case TYPE -> converted(data, symbol);
    };
  }

  private Operation converted(Type data, SymbolValue word) {
    Global transforms = globals.transforms.get(word.subject());
    Operation transform = transforms == null ? null : choose(transforms, data);
    return transform != null ? transform : conversions.convert(data, word);
  }

  private Operation overloaded(Type data, String name) {
    Global functions = globals.find(name);
    Builtin fallback = functions == null ? Builtin.fallback(name) : null;
    Builtin builtin = fallback != null ? fallback : Builtin.spelt(name);
    Operation chosen = builtin == null ? null : primitives.accept(builtin, data);
    if (chosen == null && functions != null) {
      chosen = choose(functions, data);
    }
    if (chosen != null) {
      return chosen;
    }
    List<Object> lines = new ArrayList<>();
    for (Signature signature : builtin == null ? List.<Signature>of() : builtin.signatures()) {
      lines.add(
          Message.of("smile.candidate", signature.text(), primitives.reason(signature, data)));
    }
    if (functions != null) {
      lines.addAll(overloading.mismatches(functions, data));
    }
    throw TypeMismatch.of(
        "smile.no-overload", name, data.toString(), OverloadResolution.list(lines));
  }

  private @Nullable Operation choose(Global functions, Type data) {
    Operation.Call call = overloading.choose(functions, data, within);
    if (call != null) {
      findings.uses.addAll(globals.homesOf(call.callee()));
    } else if (functions.incomplete) {
      findings.use(functions);
      throw TypeMismatch.consequence();
    }
    return call;
  }

  /** The type of a display, given those of its members. */
  Type display(Container kind, List<Type> members) {
    if (kind == Container.TUPLE) {
      return types.tuple(members);
    }
    List<Type> elements =
        kind != Container.QUEUE
            ? members
            : members.stream()
                .map(member -> member.is(Type.Kind.QUEUE) ? member.part(0) : member)
                .toList();
    Type element = relations.requireCommon(elements, "smile.mixed-elements.display");
    return types.container(Type.Kind.valueOf(kind.name()), element, members.size());
  }
}
