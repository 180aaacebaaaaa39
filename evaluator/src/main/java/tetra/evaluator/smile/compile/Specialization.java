package tetra.evaluator.smile.compile;

import java.util.List;
import tetra.evaluator.smile.interpret.CompilationUnit;
import tetra.evaluator.smile.interpret.Machine;
import tetra.parser.smile.tree.typed.Routine;

/**
 * A function compiled for one way of passing its argument: whole, or as the separate elements of a
 * row.
 *
 * @param parameters the forms of the JVM parameters after the machine, the depth and any captures
 * @param owner the generated class, whose static method {@code run} it is
 */
record Specialization(
    CompilationUnit unit,
    boolean spread,
    List<Operand.Form> parameters,
    Operand.Form result,
    String owner) {
  static final String START = "(" + Machine.class.descriptorString() + "I";

  boolean takesCaptures() {
    return unit.routine.kind() == Routine.Kind.FUNCTION_TERM;
  }

  String descriptor() {
    StringBuilder text =
        new StringBuilder(START).append(takesCaptures() ? "[Ljava/lang/Object;" : "");
    for (Operand.Form parameter : parameters) {
      text.append(parameter.descriptor);
    }
    return text.append(')').append(result.descriptor).toString();
  }

  /** Takes the machine, the depth and any captures from the stack. */
  Operand call(OperandWriter out, List<Operand> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      out.load(arguments.get(i), parameters.get(i));
    }
    out.invokeStatic(owner, "run", descriptor());
    return out.save(result);
  }
}
