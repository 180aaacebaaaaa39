package tetra.evaluator.refal.interpret;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.RefalProgram;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.text.Location;

/** The running form of a program. Each module's is made when first needed. */
public final class Linker {
  final Lowering.Factory lowering;

  private final RefalProgram program;
  private final CompiledCode.Factory compiler;
  private final Map<RefalModule, Namespace> namespaces = new HashMap<>();
  private final Map<Builtin, Callee> builtins = new HashMap<>();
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

  /** The library is no user's code, so no probe hears of it. */
  Routine routine(
      CodeOrigin origin, Location location, @Nullable Rule rules, List<Diagnostic> errors) {
    Routine routine = new Routine(origin, location, rules, errors, compiler);
    routine.setWatched(watched && !origin.isLibrary());
    return routine;
  }

  /** One that is the same in every module. */
  Callee builtin(Builtin builtin) {
    Callee callee = builtins.get(builtin);
    if (callee == null) {
      callee = new BuiltinCallee(builtin, null);
      builtins.put(builtin, callee);
    }
    return callee;
  }
}
