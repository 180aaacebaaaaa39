package tetra.evaluator.pifagor.compile.typed;

import org.objectweb.asm.Type;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.evaluator.pifagor.value.DataList;

/** The static method that applies one shape of function to one shape of argument. */
public final class TypedMethod {
  public static final SupportMethods SUPPORT = new SupportMethods(TypedSupport.class);

  /** Well below the 255 that the JVM allows. */
  private static final int MAX_PARAMETERS = 60;

  private static final Type LIST = Type.getType(DataList.class);
  private static final Type OBJECT = Type.getType(Object.class);

  public final Shape function;
  public final Shape argument;
  final String name;
  private final String owner;
  private final String parameters;

  Shape result = Shape.NOTHING;

  /** Whether a caller has relied on the result, and so must be looked at again if that widens. */
  boolean isResultUsed;

  TypedMethod(String owner, String name, Shape function, Shape argument) {
    this.owner = owner;
    this.name = name;
    this.function = function;
    this.argument = argument;
    StringBuilder text =
        new StringBuilder("(").append(Type.getDescriptor(Machine.class)).append('I');
    Refusal.unless(describe(function, text) + describe(argument, text) <= MAX_PARAMETERS);
    parameters = text.append(')').toString();
  }

  private static int describe(Shape shape, StringBuilder text) {
    if (shape.kind == Shape.Kind.LIST) {
      text.append(LIST.getDescriptor()).append("II");
      return 3;
    }
    if (shape.kind == Shape.Kind.CONSTANT || shape.kind == Shape.Kind.NOTHING) {
      return 0;
    }
    if (shape.kind != Shape.Kind.TUPLE && shape.kind != Shape.Kind.CLOSURE) {
      text.append(typeOf(shape).getDescriptor());
      return 1;
    }
    int count = 0;
    for (Shape part : shape.parts) {
      count += describe(part, text);
    }
    return count;
  }

  /** The JVM's type for a whole value of the shape. */
  static Type typeOf(Shape shape) {
    return switch (shape.kind) {
      case INT, BOOL -> Type.INT_TYPE;
      case FLOAT -> Type.DOUBLE_TYPE;
      case INT_OR_SIGNAL -> Type.LONG_TYPE;
      case LIST -> LIST;
      default -> OBJECT;
    };
  }

  public Shape result() {
    return result;
  }

  String descriptor() {
    return parameters + typeOf(result).getDescriptor();
  }

  /**
   * Writes a call. The stack holds the machine, the depth, what the function captured and the
   * argument. A tuple comes part by part, a list with its start and size, and a constant not at
   * all.
   */
  public void invoke(Assembler<?> out) {
    out.invokeStatic(owner, name, descriptor());
  }
}
