package tetra.evaluator.refal.interpret;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.RefalProgram;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.text.Location;

/** The running form of a program. Each module's is made when first needed. */
public final class Linker {
  final Lowering.Factory lowering;

  private final RefalProgram program;
  private final CompiledCode.Factory compiler;
  private final Map<RefalModule, Namespace> namespaces = new HashMap<>();
  private final boolean watched;
  private boolean changed;

  public Linker(
      RefalProgram program,
      Lowering.Factory lowering,
      CompiledCode.Factory compiler,
      boolean watched) {
    this.lowering = lowering;
    this.watched = watched;
    this.program = program;
    this.compiler = compiler;
  }

  public RefalProgram program() {
    return program;
  }

  public Namespace namespace(RefalModule module) {
    Namespace namespace = namespaces.get(module);
    if (namespace == null) {
      namespace = new Namespace(this, module);
      namespaces.put(module, namespace);
    }
    return namespace;
  }

  /** Whether a metafunction has made it differ from the source. */
  public boolean isChanged() {
    return changed;
  }

  void noteChange() {
    changed = true;
  }

  Routine routine(String name, Location location, @Nullable Rule rules, List<Diagnostic> errors) {
    Routine routine = new Routine(name, location, rules, errors, compiler);
    routine.setWatched(watched);
    return routine;
  }

  Callee calleeOf(CallTarget target) {
    return target instanceof UserFunction function
        ? Objects.requireNonNull(namespace(function.module()).own(function.name()))
        : new BuiltinCallee((Builtin) target);
  }
}
