package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeMismatch;

/** Chooses among the functions of one name, or the transforms to one type. */
final class OverloadResolution {
  private static final int MAX_LISTED = 12;

  /** A function that the data fits, with {@code any} replaced in its argument type. */
  private record Candidate(Type argument, Operation.Call call) {}

  private final Unification relations;
  private final Assignability fitting;

  OverloadResolution(Unification relations, Assignability fitting) {
    this.relations = relations;
    this.fitting = fitting;
  }

  /** Null if the data fits none of them. */
  Operation.@Nullable Call choose(Global functions, Type data, @Nullable Routine excluded) {
    List<Candidate> taken = candidates(functions, data, excluded, false);
    if (taken.isEmpty()) {
      taken = candidates(functions, data, excluded, true);
    }
    List<Candidate> best = new ArrayList<>();
    for (Candidate candidate : taken) {
      if (taken.stream()
          .allMatch(other -> fitting.fit(candidate.argument, other.argument) != null)) {
        best.add(candidate);
      }
    }
    if (!taken.isEmpty() && best.size() != 1) {
      List<Object> lines = new ArrayList<>();
      for (Candidate candidate : taken) {
        lines.add("`" + candidate.call.callee().signature() + "`");
      }
      throw TypeMismatch.of("smile.ambiguous-call", functions.name, data.toString(), list(lines));
    }
    return best.isEmpty() ? null : best.get(0).call;
  }

  private List<Candidate> candidates(
      Global functions, Type data, @Nullable Routine excluded, boolean generic) {
    List<Candidate> taken = new ArrayList<>();
    for (Routine routine : functions.overloads.values()) {
      if (routine == excluded || routine.argument().isGeneric() != generic) {
        continue;
      }
      Type any = generic ? relations.infer(routine.argument(), data) : Type.ANY;
      if (any != null) {
        Type argument = relations.substitute(routine.argument(), any);
        Coercion coercion = fitting.fit(data, argument);
        if (coercion != null) {
          taken.add(
              new Candidate(
                  argument,
                  new Operation.Call(
                      relations.substitute(routine.result(), any), routine, coercion)));
        }
      }
    }
    return taken;
  }

  /** Each function with the reason why the data does not fit it. */
  List<Object> mismatches(Global functions, Type data) {
    List<Object> lines = new ArrayList<>();
    for (Routine routine : functions.overloads.values()) {
      Type any =
          routine.argument().isGeneric() ? relations.infer(routine.argument(), data) : Type.ANY;
      Message reason =
          any == null
              ? Message.of("smile.why.no-any")
              : fitting.reason(data, relations.substitute(routine.argument(), any));
      lines.add(Message.of("smile.candidate", routine.signature(), reason));
    }
    return lines;
  }

  /** The items, each on a line of its own. */
  static Object list(List<Object> items) {
    int shown = Math.min(items.size(), MAX_LISTED);
    Object rest =
        shown < items.size()
            ? Message.of("smile.list", Message.of("smile.list.more", items.size() - shown), "")
            : "";
    for (int i = shown - 1; i >= 0; i--) {
      rest = Message.of("smile.list", items.get(i), rest);
    }
    return rest;
  }
}
