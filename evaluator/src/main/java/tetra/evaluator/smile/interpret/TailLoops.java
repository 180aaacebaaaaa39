package tetra.evaluator.smile.interpret;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.util.Cycles;

/**
 * Finds the tail calls that may lead, by tail calls alone, back to the function that makes them.
 */
public final class TailLoops {
  /** What a call of a function value leads to. It leads on to every function. */
  private static final Object ANY_FUNCTION = new Object();

  private final LoadedProgram program;

  /** For each function that has been examined, those of its callees that may lead back to it. */
  private final Map<Object, Set<Object>> looping = new HashMap<>();

  private record Call(Object caller, Object callee) {}

  TailLoops(LoadedProgram program) {
    this.program = program;
    looping.put(ANY_FUNCTION, new HashSet<>());
  }

  public synchronized boolean mayLoop(CompilationUnit caller, Operation tailCall) {
    if (!looping.containsKey(caller)) {
      examine(caller);
    }
    return loopingFrom(caller).contains(calleeOf(tailCall));
  }

  /** Examines all that the function leads to, but nothing twice. */
  private void examine(CompilationUnit first) {
    List<Call> calls = new ArrayList<>();
    Deque<CompilationUnit> waiting = new ArrayDeque<>(List.of(first));
    looping.put(first, new HashSet<>());
    for (CompilationUnit caller = waiting.poll(); caller != null; caller = waiting.poll()) {
      calls.add(new Call(ANY_FUNCTION, caller));
      for (Operation call : caller.tailPositions().calls) {
        Object callee = calleeOf(call);
        calls.add(new Call(caller, callee));
        if (looping.putIfAbsent(callee, new HashSet<>()) == null) {
          waiting.add((CompilationUnit) callee);
        } else if (loopingFrom(ANY_FUNCTION).contains(callee)) {
          // An earlier examination has found that it leads to a call of a value.
          calls.add(new Call(callee, ANY_FUNCTION));
        }
      }
    }
    for (Call call : Cycles.edgesIn(calls, Call::caller, Call::callee)) {
      loopingFrom(call.caller).add(call.callee);
    }
  }

  private Object calleeOf(Operation operation) {
    return operation instanceof Operation.Call call ? program.unit(call.callee()) : ANY_FUNCTION;
  }

  private Set<Object> loopingFrom(Object caller) {
    return Objects.requireNonNull(looping.get(caller));
  }
}
