package tetra.evaluator.refal.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.refal.interpret.ArgumentSplit;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Plan;
import tetra.evaluator.refal.interpret.Position;
import tetra.evaluator.refal.interpret.Routine;
import tetra.evaluator.refal.interpret.Rule;

/**
 * Compiles some sentences of a function into one method. Where a result ends in a call of the
 * function itself, the method loops, and gathers what stands before that call.
 */
final class MethodCompiler {
  private final FunctionClass unit;
  private final List<Plan> sentences;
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
      FunctionClass unit, ClassBuilder builder, List<Plan> sentences, int index, int methods) {
    this.unit = unit;
    this.sentences = sentences;
    this.index = index;
    this.methods = methods;
    int objects = 0;
    int numbers = 0;
    boolean anyGathers = false;
    for (Plan each : sentences) {
      objects = Math.max(objects, each.objects());
      numbers = Math.max(numbers, each.numbers());
      anyGathers |= gathers(each);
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
    Plan.Block block = plan.block();
    for (Plan inner : block == null ? List.<Plan>of() : block.sentences()) {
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
    for (Plan each : sentences) {
      sentence(each, null);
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

  /** Where the result of a block goes if the call does not end with it. */
  private record Exit(int register, Label next) {}

  /** Falls through if the sentence does not fit. */
  private void sentence(Plan plan, @Nullable Exit exit) {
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
      } else if (op instanceof MatchOperation.Apply step) {
        Label after = new Label();
        block(step.block(), new Exit(step.value(), after));
        code.mark(after);
      } else if (op instanceof MatchOperation.Assign assign) {
        fail = assign(assign);
      } else {
        matcher.test(op, fail);
      }
    }
    code.countStep();
    Plan.Block block = plan.block();
    if (block != null) {
      values.pushAll(calls.settle(plan.result()));
      code.store(block.subject());
      block(block, exit);
    } else if (exit != null) {
      values.pushAll(calls.settle(plan.result()));
      code.store(exit.register);
      code.jump(exit.next);
    } else {
      result(plan.result(), calls);
    }
    code.mark(next);
  }

  /** Gives the label for the failures that come after it. */
  private Label assign(MatchOperation.Assign assign) {
    Label fail = new Label();
    Label pattern = new Label();
    code.jump(pattern);
    code.mark(fail);
    stop(assign.deadEnd(), assign.value());
    code.mark(pattern);
    return fail;
  }

  private void block(Plan.Block block, @Nullable Exit exit) {
    for (Plan inner : block.sentences()) {
      sentence(inner, exit);
    }
    stop(block.deadEnd(), block.subject());
  }

  private void stop(Plan.DeadEnd end, int value) {
    code.machine().depth();
    code.constant(unit.routine, Routine.class);
    code.packedArgument();
    code.constant(end, Plan.DeadEnd.class);
    code.load(value);
    code.call("deadEnd");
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
