package tetra.evaluator.refal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.Label;
import tetra.evaluator.refal.builtin.Arithmetic;
import tetra.evaluator.refal.interpret.ArgumentSplit;
import tetra.evaluator.refal.interpret.BuiltinCallee;
import tetra.evaluator.refal.interpret.CallSite;
import tetra.evaluator.refal.interpret.Dispatcher;
import tetra.evaluator.refal.interpret.MatchOperation;
import tetra.evaluator.refal.interpret.Piece;
import tetra.evaluator.refal.interpret.Routine;
import tetra.parser.refal.builtin.Builtin;

/** Compiles calls. Each result is kept in a register of its own until it is used. */
final class CallCompiler {
  private final RegisterWriter code;
  private final ValueCompiler values;
  private int nextRegister;

  CallCompiler(RegisterWriter code, int firstFreeRegister) {
    this.code = code;
    values = new ValueCompiler(code);
    nextRegister = firstFreeRegister;
  }

  /** Makes the calls among the pieces in order, and gives pieces that hold none. */
  List<Piece> settle(List<Piece> pieces) {
    List<Piece> settled = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Call call) {
        call(call.site(), settle(call.argument()), false);
        code.store(nextRegister);
        settled.add(new Piece.Held(nextRegister++, false));
      } else if (piece instanceof Piece.Wrapped wrapped) {
        settled.add(new Piece.Wrapped(wrapped.wrapper(), settle(wrapped.inside())));
      } else {
        settled.add(
            piece instanceof Piece.Bracket bracket
                ? new Piece.Bracket(settle(bracket.inside()))
                : piece);
      }
    }
    return settled;
  }

  /** Pushes the result, which may be unfinished if the call is the last. */
  void call(CallSite site, List<Piece> argument, boolean isLast) {
    FunctionClass callee =
        site.callee() instanceof Routine routine ? code.unit.compiler.unitOf(routine) : null;
    Builtin builtin = site.callee() instanceof BuiltinCallee known ? known.builtin() : null;
    if (callee != null) {
      callDirectly(site, callee, argument, isLast);
    } else if (builtin != null && Arithmetic.hasShortcut(builtin) && argument.size() == 2) {
      Piece first = argument.get(0);
      startCall(site);
      values.pushAll(first instanceof Piece.Bracket bracket ? bracket.inside() : List.of(first));
      code.number(first instanceof Piece.Bracket ? 1 : 0);
      values.push(argument.get(1));
      code.call(builtin.name().toLowerCase(Locale.ROOT));
    } else if ((builtin == Builtin.MU || site.callee() instanceof Dispatcher)
        && !argument.isEmpty()
        && argument.get(0).isTerm()) {
      startCall(site);
      values.push(argument.get(0));
      values.pushAll(argument.subList(1, argument.size()));
      if (builtin == Builtin.MU) {
        code.call(isLast ? "lastMu" : "mu");
      } else {
        code.call(isLast ? "lastIndirect" : "indirect");
      }
    } else {
      callByObject(site, argument, isLast);
    }
  }

  private void startCall(CallSite site) {
    code.machine().depth();
    code.constant(site, CallSite.class);
  }

  void callByObject(CallSite site, List<Piece> argument, boolean isLast) {
    startCall(site);
    values.pushAll(argument);
    code.call(isLast ? "lastCall" : "call");
  }

  private void callDirectly(
      CallSite site, FunctionClass callee, List<Piece> argument, boolean isLast) {
    ArgumentSplit fit = ArgumentSplit.of(argument, callee.format);
    Label slow = new Label();
    // A direct call would compile the callee, however seldom it runs.
    boolean mayBeCold = !callee.routine.isCompiled;
    if (mayBeCold) {
      code.constant(callee.routine, Routine.class);
      code.require("isCompiled", slow);
    }
    if (isLast) {
      code.depth();
      code.require("mayNest", slow);
    }
    if (fit != null) {
      checkGuesses(fit, slow);
    }
    code.machine();
    startCall(site);
    code.call("descend");
    (fit == null ? List.of(argument) : fit.parts()).forEach(values::pushAll);
    code.invoke(
        callee,
        fit == null ? FunctionClass.ENTER : FunctionClass.methodName(0),
        fit == null ? 1 : fit.parts().size());
    if (!isLast) {
      code.machine().depth();
      code.call("finish");
    }
    if (mayBeCold || isLast || (fit != null && !fit.guesses().isEmpty())) {
      Label done = new Label();
      code.jump(done);
      code.mark(slow);
      callByObject(site, argument, isLast);
      code.mark(done);
    }
  }

  void checkGuesses(ArgumentSplit fit, Label wrong) {
    for (Piece guess : fit.guesses()) {
      int register = ((Piece.Held) guess).register();
      new MatchCompiler(code).test(new MatchOperation.IsTerm(register), wrong);
    }
  }
}
