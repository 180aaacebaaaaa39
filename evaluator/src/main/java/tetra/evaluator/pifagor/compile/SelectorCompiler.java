package tetra.evaluator.pifagor.compile;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.pifagor.builtin.Comparisons;

/** Compiles a selector into jumps. */
final class SelectorCompiler {
  private final MethodWriter out;
  private final ApplicationCompiler operations;

  SelectorCompiler(MethodWriter out, ApplicationCompiler operations) {
    this.out = out;
    this.operations = operations;
  }

  /**
   * Jumps to the arm at the selector's position, or to {@code slow} if it is not just one of them.
   */
  void jump(Operand selector, Label[] arms, Label slow) {
    Operand.Atom position;
    if (selector instanceof Operand.Choice choice) {
      List<Operand> conditions = choice.conditions().items();
      if (conditions.size() == 2 && arms.length == 2) {
        jumpByTwo(conditions.get(0), conditions.get(1), arms, slow);
        return;
      }
      position = onlyTrue(conditions, slow);
    } else {
      position = operations.atom(selector);
      out.jumpUnlessInt(position, slow);
    }
    out.pushInt(position);
    out.jumpByNumber(1, arms, slow);
  }

  private void jumpByTwo(Operand first, Operand second, Label[] arms, Label slow) {
    if (isOpposite(first, second) || isOpposite(second, first)) {
      operations.test(first, arms[0], arms[1], slow);
      return;
    }
    Label firstHolds = new Label();
    Label firstFails = new Label();
    operations.test(first, firstHolds, firstFails, slow);
    out.mark(firstHolds);
    operations.test(second, slow, arms[0], slow);
    out.mark(firstFails);
    operations.test(second, arms[1], slow, slow);
  }

  private static boolean isOpposite(Operand first, Operand second) {
    if (first instanceof Operand.Negation negation) {
      return isSame(negation.truth(), second);
    }
    return first instanceof Operand.Comparison a
        && second instanceof Operand.Comparison b
        && a.operator() == Comparisons.opposite(b.operator())
        && isSame(a.left(), b.left())
        && isSame(a.right(), b.right());
  }

  /** A record's own test would take 15 ms to link. */
  private static boolean isSame(Operand first, Operand second) {
    return (first instanceof Operand.Known a && second instanceof Operand.Known b)
        ? a.value() instanceof Number && a.value().equals(b.value())
        : first == second;
  }

  /** The position of the one true condition, or 0. */
  private Operand.Local onlyTrue(List<Operand> conditions, Label slow) {
    Operand.Local found = out.newLocal(false);
    out.move(new Operand.Known(0), found);
    for (int i = 0; i < conditions.size(); i++) {
      Label holds = new Label();
      Label next = new Label();
      operations.test(conditions.get(i), holds, next, slow);
      out.mark(holds);
      out.pushInt(found);
      out.jump(Opcodes.IFNE, slow);
      out.number(i + 1);
      out.storeInt(found);
      out.mark(next);
    }
    return found;
  }
}
