package tetra.evaluator.refal.interpret;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.text.Location;

/** The functions of one module as the program runs, and what names mean there. */
public final class Namespace {
  final Linker linker;
  private final RefalModule module;
  private final Map<String, Routine> routines = new LinkedHashMap<>();
  private final Map<String, Callee> found = new HashMap<>();

  Namespace(Linker linker, RefalModule module) {
    this.linker = linker;
    this.module = module;
    for (UserFunction function : module.functions()) {
      CodeOrigin origin = new CodeOrigin(this, module.source(), function.name(), false);
      Rule rules = Rule.listOf(function.definition().body().sentences(), origin, null);
      routines.putIfAbsent(
          function.name(),
          linker.routine(
              function.name(), function.location(), rules, linker.program().errorsIn(function)));
    }
  }

  public RefalModule module() {
    return module;
  }

  /** Those of the source, then the new ones in order of creation. */
  public Collection<Routine> routines() {
    return routines.values();
  }

  public @Nullable Routine own(String name) {
    return routines.get(name);
  }

  /** The callee of a call in the module's source. */
  Callee direct(String name) {
    CallTarget target = module.resolve(name);
    return target == null ? late(name) : linker.calleeOf(target);
  }

  /** A callee that is looked up each time its turn comes. */
  Callee late(String name) {
    return new Callee() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
        Callee callee = find(name);
        return callee != null && callee.leadsToRoutine(machine, site, argument);
      }

      @Override
      public Object call(Machine machine, int depth, Object argument) {
        Callee callee = find(name);
        if (callee == null) {
          throw machine.refused(depth, name, argument, Message.of("refal-run.no-function", name));
        }
        return callee.call(machine, depth, argument);
      }
    };
  }

  /** Looks a name up as {@code Mu} does. */
  public @Nullable Callee find(String name) {
    Callee callee = found.get(name);
    if (callee == null) {
      callee = routines.get(name);
      CallTarget target = linker.program().entry(name);
      if (target == null) {
        Builtin signed = name.length() == 1 ? Builtin.ofSign(name.charAt(0)) : null;
        target = signed != null ? signed : Builtin.named(name);
      }
      if (callee == null && target != null) {
        callee = linker.calleeOf(target);
      }
      if (callee != null) {
        found.put(name, callee);
      }
    }
    return callee;
  }

  /** Gives a function of this module new sentences, and creates it at a place if need be. */
  public void define(String name, @Nullable Rule rules, Location place) {
    linker.noteChange();
    Routine routine = routines.get(name);
    if (routine == null) {
      routines.put(name, linker.routine(name, place, rules, List.of()));
      found.remove(name);
    } else {
      routine.setRules(rules);
    }
  }
}
