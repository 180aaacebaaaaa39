package tetra.evaluator.smile.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.smile.interpret.CompilationUnit;
import tetra.evaluator.smile.interpret.CompiledCode;
import tetra.evaluator.smile.interpret.FunctionValue;
import tetra.evaluator.smile.interpret.Interpreter;
import tetra.evaluator.smile.interpret.LoadedProgram;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;

/** Makes a class for each unit, and for each way in which compiled code calls a function. */
public final class BytecodeCompiler implements CompiledCode.Compiler {
  /** More would hardly fit in a JVM method, and compiling cannot be stopped by the time limit. */
  private static final int MAX_TERMS = 3000;

  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String CALL = Specialization.START + "[" + OBJECT + OBJECT + ")" + OBJECT;
  private static final String MAP = Specialization.START + OBJECT + OBJECT + OBJECT + "II)V";

  final LoadedProgram linker;
  private final GeneratedClasses classes = new GeneratedClasses();
  private final Map<List<Object>, Specialization> variants = new ConcurrentHashMap<>();

  public BytecodeCompiler(LoadedProgram linker) {
    this.linker = linker;
  }

  @Override
  public @Nullable CompiledCode compile(CompilationUnit unit) {
    Routine.Body body = unit.routine.body();
    if (body == null || isTooLarge(unit.part != null ? unit.part : body.term())) {
      return null;
    }
    ClassBuilder[] made = new ClassBuilder[1];
    String name = classes.declare(unused -> made[0]);
    made[0] = new ClassBuilder(name, CompiledCode.class);
    return made[0].finishWith(() -> writeEntry(made[0], unit))
        ? classes.instantiate(name, CompiledCode.class)
        : null;
  }

  private static boolean isTooLarge(Term root) {
    List<Term> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size() && all.size() <= MAX_TERMS; i++) {
      all.addAll(all.get(i).parts());
    }
    return all.size() > MAX_TERMS;
  }

  /** Writes the method of {@link CompiledCode} that suits the unit, as a bridge to a static one. */
  private void writeEntry(ClassBuilder owner, CompilationUnit unit) {
    boolean maps = unit.part instanceof Term.Apply;
    String descriptor = maps ? MAP : CALL;
    owner.bridge(maps ? "map" : "call", descriptor, "run", descriptor);
    OperandWriter out = new OperandWriter(owner, descriptor, unit);
    if (unit.part instanceof Term.Apply each) {
      new OperationCompiler(this, out).writeMap(each);
    } else if (unit.part instanceof Term.Delay delay) {
      new TermCompiler(this, out, unit.routine).writeDelay(delay);
    } else {
      Operand captured = out.local(Operand.Form.OBJECT);
      Operand argument = out.local(Operand.Form.OBJECT);
      Specialization whole =
          variant(unit, false, List.of(Operand.Form.of(unit.routine.argument())));
      out.machine().depth();
      if (whole.takesCaptures()) {
        out.object(captured);
      }
      out.object(whole.call(out, List.of(argument))).instruction(Opcodes.ARETURN);
    }
    out.end();
  }

  /** Its class is generated when the JVM first runs a call of it. */
  Specialization variant(CompilationUnit unit, boolean spread, List<Operand.Form> parameters) {
    List<Object> key = List.of(unit, spread, parameters);
    return variants.computeIfAbsent(
        key,
        unused -> {
          Operand.Form result =
              Operand.Form.of(
                  unit.routine.result(), linker.openness.resultMayBeClosed(unit.routine));
          return new Specialization(
              unit,
              spread,
              parameters,
              result,
              classes.declare(name -> generate(Objects.requireNonNull(variants.get(key)))));
        });
  }

  private ClassBuilder generate(Specialization variant) {
    ClassBuilder owner = new ClassBuilder(variant.owner(), Object.class);
    if (!isTooLarge(Objects.requireNonNull(variant.unit().routine.body()).term())
        && owner.finishWith(() -> writeVariant(owner, variant, true))) {
      return owner;
    }
    ClassBuilder bridge = new ClassBuilder(variant.owner(), Object.class);
    writeVariant(bridge, variant, false);
    return bridge;
  }

  private void writeVariant(ClassBuilder owner, Specialization variant, boolean compiled) {
    OperandWriter out = new OperandWriter(owner, variant.descriptor(), variant.unit());
    Operand captured = variant.takesCaptures() ? out.local(Operand.Form.OBJECT) : null;
    List<Operand> parameters = variant.parameters().stream().map(out::local).toList();
    if (compiled) {
      new TermCompiler(this, out, variant.unit().routine)
          .writeFunction(variant, captured, parameters);
    } else {
      out.machine().depth().constant(variant.unit(), CompilationUnit.class);
      if (captured != null) {
        out.object(captured);
      } else {
        out.constant(FunctionValue.NO_CAPTURES, Object[].class);
      }
      out.object(variant.spread() ? Operand.row(parameters) : parameters.get(0))
          .call(new SupportMethods(Interpreter.class), "call");
      out.load(out.save(Operand.Form.CLOSED), variant.result())
          .instruction(variant.result().exit());
    }
    out.end();
  }
}
