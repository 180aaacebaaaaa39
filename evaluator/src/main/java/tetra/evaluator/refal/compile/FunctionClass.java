package tetra.evaluator.refal.compile;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.refal.interpret.ArgumentFormat;
import tetra.evaluator.refal.interpret.CompiledCode;
import tetra.evaluator.refal.interpret.Machine;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.evaluator.refal.interpret.Position;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.interpret.Rule;
import tetra.evaluator.refal.lower.Planner;

/**
 * The class of one version of a function. Its static method {@code run0} takes the parts of the
 * argument, and goes on to {@code run1} and so on if the sentences are many. {@code enter} splits a
 * whole argument into those parts, and {@code pack} joins them again.
 */
final class FunctionClass {
  static final String ENTER = "enter";
  static final String PACK = "pack";

  /** The JIT leaves methods of over 8000 bytes alone. Weights are estimates in bytes. */
  private static final int MAX_METHOD_WEIGHT = 5000;

  private static final int MAX_METHODS = 50;
  private static final String OBJECT = "Ljava/lang/Object;";

  final Routine routine;
  final Rule rules;
  final int version;
  final ArgumentFormat format;
  final String className;
  final BytecodeCompiler compiler;

  FunctionClass(Routine routine, Rule rules, BytecodeCompiler compiler, GeneratedClasses classes) {
    this.routine = routine;
    this.rules = rules;
    this.compiler = compiler;
    version = routine.version();
    format = ArgumentFormat.of(rules);
    className = classes.declare(this::generate);
  }

  static String descriptor(int parts) {
    return "(" + Type.getDescriptor(Machine.class) + "I" + OBJECT.repeat(parts) + ")" + OBJECT;
  }

  static String methodName(int index) {
    return "run" + index;
  }

  String packDescriptor() {
    return "(" + OBJECT.repeat(format.parts()) + ")" + OBJECT;
  }

  private ClassBuilder generate(String name) {
    List<List<Plan>> methods = divide();
    if (!methods.isEmpty()) {
      ClassBuilder compiled = start(name);
      boolean fits =
          compiled.finishWith(
              () -> {
                for (int i = 0; i < methods.size(); i++) {
                  new MethodCompiler(this, compiled, methods.get(i), i, methods.size()).compile();
                }
              });
      if (fits) {
        return compiled;
      }
    }
    ClassBuilder tooLarge = start(name);
    RegisterWriter code = new RegisterWriter(this, tooLarge, methodName(0), format.parts(), 0);
    code.machine().depth();
    code.constant(routine, Routine.class);
    code.packedArgument();
    code.call("interpret");
    code.endWith(Opcodes.ARETURN);
    return tooLarge;
  }

  /** The sentences of each method; nothing if the function is too large to compile. */
  private List<List<Plan>> divide() {
    List<List<Plan>> methods = new ArrayList<>();
    int room = 0;
    for (Rule rule = rules; rule != null; rule = rule.next()) {
      Plan plan = new Planner(rule.origin(), false).plan(rule, format);
      int weight = weight(plan);
      if (weight > room) {
        methods.add(new ArrayList<>());
        room = MAX_METHOD_WEIGHT;
      }
      if (weight > 2 * MAX_METHOD_WEIGHT || methods.size() > MAX_METHODS) {
        return List.of();
      }
      methods.get(methods.size() - 1).add(plan);
      room -= weight;
    }
    return methods;
  }

  private static int weight(Plan plan) {
    int weight = 20 + weight(plan.result());
    for (MatchOperation op : plan.ops()) {
      if (op instanceof MatchOperation.Evaluate condition) {
        weight += weight(condition.pieces());
      } else if (op instanceof MatchOperation.Apply step) {
        weight += weight(step.block());
      } else {
        weight +=
            op instanceof MatchOperation.Lengthen
                    || op instanceof MatchOperation.Repeat
                    || op instanceof MatchOperation.Assign
                ? 50
                : 12;
      }
    }
    Plan.Block block = plan.block();
    return block == null ? weight : weight + weight(block);
  }

  private static int weight(Plan.Block block) {
    int weight = 30;
    for (Plan inner : block.sentences()) {
      weight += weight(inner);
    }
    return weight;
  }

  private static int weight(List<Piece> pieces) {
    int weight = 0;
    for (Piece piece : pieces) {
      weight += 20;
      if (piece instanceof Piece.Call call) {
        weight += 50 + weight(call.argument());
      } else if (piece instanceof Piece.Bracket bracket) {
        weight += weight(bracket.inside());
      } else if (piece instanceof Piece.Wrapped wrapped) {
        weight += weight(wrapped.inside());
      }
    }
    return weight;
  }

  private ClassBuilder start(String name) {
    ClassBuilder builder = new ClassBuilder(name, CompiledCode.class);
    builder.bridge("call", descriptor(1), ENTER, descriptor(1));
    addEnter(builder);
    RegisterWriter.writePack(this, builder);
    return builder;
  }

  private void addEnter(ClassBuilder builder) {
    RegisterWriter code = new RegisterWriter(this, builder, ENTER, 1, 2);
    Label misfit = new Label();
    List<Piece> parts = List.of(new Piece.Held(0, false));
    MatchCompiler matcher = new MatchCompiler(code);
    if (format.parts() == 1 && !format.open()) {
      matcher.test(new MatchOperation.IsTerm(0), misfit);
    } else if (format.parts() != 1) {
      matcher.test(new MatchOperation.Spread(0, 1, 1), misfit);
      matcher.test(new MatchOperation.HasLength(1, format.terms(), !format.open()), misfit);
      parts = new ArrayList<>();
      for (int i = 0; i < format.parts(); i++) {
        Position start =
            i <= format.leading() ? new Position(0, i) : new Position(1, i - format.parts());
        if (i == format.leading()) {
          parts.add(new Piece.Range(1, start, new Position(1, -format.trailing())));
        } else {
          matcher.test(new MatchOperation.Take(1, start, 2 + i), misfit);
          parts.add(new Piece.Held(2 + i, true));
        }
      }
    }
    code.machine().depth();
    parts.forEach(new ValueCompiler(code)::push);
    code.invoke(this, methodName(0), format.parts());
    code.instruction(Opcodes.ARETURN);
    code.mark(misfit);
    code.machine().depth();
    code.constant(routine, Routine.class);
    code.load(0);
    code.call("interpret");
    code.endWith(Opcodes.ARETURN);
  }
}
