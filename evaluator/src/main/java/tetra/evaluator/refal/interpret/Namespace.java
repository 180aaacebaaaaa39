package tetra.evaluator.refal.interpret;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** The functions of one module as the program runs, and what names mean there. */
public final class Namespace {
  final Linker linker;
  private final RefalModule module;
  private final Map<String, Routine> routines = new LinkedHashMap<>();
  private final Map<String, Callee> found = new HashMap<>();

  /** The functions that have no sentences to change: those of {@code $SWAP} and {@code $META}. */
  private final Map<String, Callee> declared = new HashMap<>();

  private final Map<Builtin, Callee> builtins = new HashMap<>();
  private final IdentityHashMap<Body, Routine> nested = new IdentityHashMap<>();

  Namespace(Linker linker, RefalModule module) {
    this.linker = linker;
    this.module = module;
    for (UserFunction function : module.functions()) {
      String name = function.name();
      FunctionDefinition.Form form = function.definition().form();
      if (form == FunctionDefinition.Form.BOX) {
        declared.put(name, new Box(name));
        continue;
      }
      CodeOrigin origin = new CodeOrigin(this, function.file().source(), name, false);
      Rule rules = Rule.listOf(function.definition().body().sentences(), origin, null);
      Routine routine =
          linker.routine(origin, function.location(), rules, linker.program().errorsIn(function));
      if (form == FunctionDefinition.Form.META) {
        declared.put(
            name, new MetaCallee(name, late(FunctionDefinition.META_PREFIX + name), routine));
      } else {
        routines.putIfAbsent(name, routine);
      }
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
    return target == null ? late(name) : calleeOf(target);
  }

  /** There is one object for each function, since that is also its symbol. */
  private Callee calleeOf(CallTarget target) {
    if (target instanceof UserFunction function) {
      return Objects.requireNonNull(linker.namespace(function.module()).defined(function.name()));
    }
    Builtin builtin = (Builtin) target;
    boolean needsHome = BuiltinCallee.needsHome(builtin);
    if (!needsHome && !module.isLibrary()) {
      return linker.builtin(builtin);
    }
    return builtins.computeIfAbsent(
        builtin, key -> new BuiltinCallee(key, needsHome ? user() : this));
  }

  private @Nullable Callee defined(String name) {
    Routine routine = routines.get(name);
    return routine != null ? routine : declared.get(name);
  }

  /** The library looks words up as the module that it serves does. */
  private Namespace user() {
    RefalModule user = module.libraryUser();
    return user == null ? this : linker.namespace(user);
  }

  /** One routine for each text, however often that is planned. */
  Routine nested(Body body, CodeOrigin origin) {
    Routine routine = nested.get(body);
    if (routine == null) {
      int start = body.span().start();
      routine =
          linker.routine(
              origin,
              origin.source().at(new Span(start, start + 1)),
              Rule.listOf(body.sentences(), origin, null),
              List.of());
      nested.put(body, routine);
    }
    return routine;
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
    if (callee == null && module.isLibrary()) {
      return user().find(name);
    }
    if (callee == null) {
      callee = defined(name);
      CallTarget target = callee == null ? foreign(name) : null;
      if (target != null) {
        callee = calleeOf(target);
      }
      if (callee != null) {
        found.put(name, callee);
      }
    }
    return callee;
  }

  private @Nullable CallTarget foreign(String name) {
    CallTarget target = linker.program().entry(name);
    if (target == null) {
      Builtin signed = name.length() == 1 ? Builtin.ofSign(name.charAt(0)) : null;
      target = signed != null ? signed : Builtin.named(name);
    }
    return target == null && linker.program().usesLibrary() ? module.fromLibrary(name) : target;
  }

  /** Gives a function of this module new sentences, and creates it at a place if need be. */
  public void define(String name, @Nullable Rule rules, Location place) {
    linker.noteChange();
    Routine routine = routines.get(name);
    if (routine == null) {
      routines.put(
          name,
          linker.routine(
              new CodeOrigin(this, place.source(), name, true), place, rules, List.of()));
      found.remove(name);
    } else {
      routine.setRules(rules);
    }
  }
}
