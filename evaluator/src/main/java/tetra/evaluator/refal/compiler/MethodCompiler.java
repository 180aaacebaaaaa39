package tetra.evaluator.refal.compiler;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.refal.plan.Op;
import tetra.evaluator.refal.plan.Piece;
import tetra.evaluator.refal.plan.Plan;
import tetra.evaluator.refal.plan.Position;
import tetra.evaluator.refal.runtime.Origin;
import tetra.evaluator.refal.runtime.Routine;
import tetra.evaluator.refal.runtime.Rule;
import tetra.evaluator.refal.runtime.Site;
import tetra.parser.refal.tree.Sentence;

/**
 * Compiles some sentences of a function into one method. Where a result ends in a call of the
 * function itself, the method loops, and gathers what stands before that call.
 */
final class MethodCompiler {
  private final Unit unit;
  private final List<Unit.Planned> sentences;
  private final int index;
  private final int methods;
  private final RegisterWriter code;
  private final ValueCompiler values;
  private final Label start = new Label();

  /** The register for the depth at which the method was entered. */
  private final int firstDepth;

  /** The register for what the turns of the loop have put before the result. */
  private final int gathered;

  private final boolean gathers;

  MethodCompiler(
      Unit unit, ClassBuilder builder, List<Unit.Planned> sentences, int index, int methods) {
    this.unit = unit;
    this.sentences = sentences;
    this.index = index;
    this.methods = methods;
    int objects = 0;
    int numbers = 0;
    boolean anyGathers = false;
    for (Unit.Planned each : sentences) {
      objects = Math.max(objects, each.plan().objects());
      numbers = Math.max(numbers, each.plan().numbers());
      anyGathers |= gathers(each.plan());
    }
    firstDepth = numbers;
    gathered = objects;
    gathers = anyGathers;
    code =
        new RegisterWriter(unit, builder, Unit.methodName(index), unit.format.parts(), numbers + 1);
    values = new ValueCompiler(code);
  }

  private boolean gathers(Plan plan) {
    for (Plan inner : plan.block()) {
      if (gathers(inner)) {
        return true;
      }
    }
    List<Piece> result = plan.result();
    return result.size() > 1
        && result.get(result.size() - 1) instanceof Piece.Call call
        && loops(call.site());
  }

  private boolean loops(Site site) {
    return methods == 1 && site.role() == Site.Role.TAIL && site.callee().equals(unit.routine);
  }

  void compile() {
    if (index == 0) {
      enter();
    }
    for (Unit.Planned each : sentences) {
      sentence(each.plan(), each.origin());
    }
    code.machine().depth();
    if (index + 1 < methods) {
      code.parts();
      code.invoke(unit, Unit.methodName(index + 1), unit.format.parts());
      code.endWith(Opcodes.ARETURN);
      return;
    }
    code.constant(unit.routine, Routine.class);
    code.constant(unit.rules, Rule.class);
    code.packedArgument();
    code.call("impossible");
    code.endWith(Opcodes.ATHROW);
  }

  private void enter() {
    code.depth();
    code.storeNumber(firstDepth);
    if (gathers) {
      values.pushAll(List.of());
      code.store(gathered);
    }
    code.mark(start);
    code.poll();
    Label current = new Label();
    code.constant(unit.routine, Routine.class);
    code.number(unit.version);
    code.require("isSuperseded", current);
    code.machine().depth();
    code.constant(unit.routine, Routine.class);
    code.packedArgument();
    code.call("callCurrent");
    leave();
    code.mark(current);
  }

  /** Falls through if the sentence does not fit. */
  private void sentence(Plan plan, Origin origin) {
    MatchCompiler matcher = new MatchCompiler(code);
    CallCompiler calls = new CallCompiler(code, gathered + 1);
    Label next = new Label();
    Label fail = next;
    for (Op op : plan.ops()) {
      if (op instanceof Op.Lengthen open) {
        fail = matcher.lengthen(open, fail);
      } else if (op instanceof Op.Evaluate condition) {
        code.countStep();
        values.pushAll(calls.settle(condition.pieces()));
        code.store(condition.value());
      } else {
        matcher.test(op, fail);
      }
    }
    code.countStep();
    if (plan.block().isEmpty()) {
      result(plan.result(), calls);
    } else {
      values.pushAll(calls.settle(plan.result()));
      code.store(plan.subject());
      block(plan, origin);
    }
    code.mark(next);
  }

  private void block(Plan plan, Origin origin) {
    for (Plan inner : plan.block()) {
      sentence(inner, origin);
    }
    code.machine().depth();
    code.constant(unit.routine, Routine.class);
    code.packedArgument();
    code.constant(origin, Origin.class);
    code.constant(plan.sentence(), Sentence.class);
    code.load(plan.subject());
    code.call("impossibleInBlock");
    code.instruction(Opcodes.ATHROW);
  }

  private void result(List<Piece> pieces, CallCompiler calls) {
    int last = pieces.size() - 1;
    if (last < 0 || !(pieces.get(last) instanceof Piece.Call call)) {
      values.pushAll(calls.settle(pieces));
      leave();
      return;
    }
    List<Piece> before = calls.settle(pieces.subList(0, last));
    List<Piece> argument = calls.settle(call.argument());
    Fit fit = loops(call.site()) ? Fit.of(argument, unit.format) : null;
    if (fit != null) {
      Label misfit = new Label();
      calls.checkGuesses(fit, misfit);
      loop(before, call.site(), fit);
      code.mark(misfit);
      if (fit.guesses().isEmpty()) {
        return;
      }
      calls.callByObject(call.site(), argument, true);
    } else {
      calls.call(call.site(), argument, true);
    }
    if (!before.isEmpty()) {
      values.pushAll(before);
      code.machine();
      code.call("precede");
    }
    leave();
  }

  private void loop(List<Piece> before, Site site, Fit fit) {
    if (!before.isEmpty()) {
      code.load(gathered);
      values.pushAll(before);
      code.call("join");
      code.store(gathered);
    }
    fit.parts().forEach(values::pushAll);
    for (int part = fit.parts().size() - 1; part >= 0; part--) {
      code.store(part);
    }
    code.machine();
    code.position(new Position(firstDepth, 0));
    code.constant(site, Site.class);
    code.call("descend");
    code.storeInt(RegisterWriter.DEPTH);
    code.jump(start);
  }

  private void leave() {
    if (gathers) {
      code.load(gathered);
      code.machine();
      code.call("precede");
    }
    code.instruction(Opcodes.ARETURN);
  }
}
