package tetra.evaluator.refal.compile;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.CodeOrigin;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.evaluator.refal.interpret.Position;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.interpret.Rule;
import tetra.parser.refal.tree.Sentence;

/**
 * Compiles some sentences of a function into one method. Where a result ends in a call of the
 * function itself, the method loops, and gathers what stands before that call.
 */
final class MethodCompiler {
  private final FunctionClass unit;
  private final List<FunctionClass.Planned> sentences;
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
      FunctionClass unit,
      ClassBuilder builder,
      List<FunctionClass.Planned> sentences,
      int index,
      int methods) {
    this.unit = unit;
    this.sentences = sentences;
    this.index = index;
    this.methods = methods;
    int objects = 0;
    int numbers = 0;
    boolean anyGathers = false;
    for (FunctionClass.Planned each : sentences) {
      objects = Math.max(objects, each.plan().objects());
      numbers = Math.max(numbers, each.plan().numbers());
      anyGathers |= gathers(each.plan());
    }
    firstDepth = numbers;
    gathered = objects;
    gathers = anyGathers;
    code =
        new RegisterWriter(
            unit, builder, FunctionClass.methodName(index), unit.format.parts(), numbers + 1);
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

  private boolean loops(CallSite site) {
    return methods == 1 && site.role() == CallSite.Role.TAIL && site.callee().equals(unit.routine);
  }

  void compile() {
    if (index == 0) {
      enter();
    }
    for (FunctionClass.Planned each : sentences) {
      sentence(each.plan(), each.origin());
    }
    code.machine().depth();
    if (index + 1 < methods) {
      code.parts();
      code.invoke(unit, FunctionClass.methodName(index + 1), unit.format.parts());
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
  private void sentence(Plan plan, CodeOrigin origin) {
    MatchCompiler matcher = new MatchCompiler(code);
    CallCompiler calls = new CallCompiler(code, gathered + 1);
    Label next = new Label();
    Label fail = next;
    for (MatchOperation op : plan.ops()) {
      if (op instanceof MatchOperation.Lengthen open) {
        fail = matcher.lengthen(open, fail);
      } else if (op instanceof MatchOperation.Evaluate condition) {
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

  private void block(Plan plan, CodeOrigin origin) {
    for (Plan inner : plan.block()) {
      sentence(inner, origin);
    }
    code.machine().depth();
    code.constant(unit.routine, Routine.class);
    code.packedArgument();
    code.constant(origin, CodeOrigin.class);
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
    ArgumentSplit fit = loops(call.site()) ? ArgumentSplit.of(argument, unit.format) : null;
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

  private void loop(List<Piece> before, CallSite site, ArgumentSplit fit) {
    if (!before.isEmpty()) {
      code.load(gathered);
      values.pushAll(before);
      code.machine();
      code.call("gather");
      code.store(gathered);
    }
    fit.parts().forEach(values::pushAll);
    for (int part = fit.parts().size() - 1; part >= 0; part--) {
      code.store(part);
    }
    code.machine();
    code.position(new Position(firstDepth, 0));
    code.constant(site, CallSite.class);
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
