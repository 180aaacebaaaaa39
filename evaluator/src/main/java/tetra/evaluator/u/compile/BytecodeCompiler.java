package tetra.evaluator.u.compile;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.u.interpret.CompiledCode;
import tetra.evaluator.u.interpret.Frames;
import tetra.evaluator.u.interpret.LoweredFunction;
import tetra.evaluator.u.interpret.Machine;
import tetra.evaluator.u.interpret.Matcher;
import tetra.evaluator.u.interpret.Node;
import tetra.evaluator.u.interpret.Nodes;
import tetra.evaluator.u.interpret.OperatorNodes;
import tetra.evaluator.u.interpret.UnboundName;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Builtin;

/**
 * Compiles a function that is called often. The code keeps the interpreter's frame, so any node may
 * be left to the interpreter, and the JIT's escape analysis removes a frame that no such node uses.
 */
public final class BytecodeCompiler extends Assembler<BytecodeCompiler> {
  private static final int MAX_RULES = 50;

  /** Keeps the method short enough for the JVM to compile. */
  private static final int MAX_NODES = 200;

  private static final SupportMethods SUPPORT = new SupportMethods(RuntimeSupport.class);
  private static final String CALL =
      "("
          + Type.getDescriptor(Machine.class)
          + "Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";

  private static final int CLOSURE = 1;
  private static final int ARGUMENT = 2;
  private static final int OUTER_DEPTH = 3;
  private static final int FRAME = 4;

  private int nodes;

  /** Where a call of the function itself in tail position jumps to. */
  private final Label again = new Label();

  private final Label done = new Label();

  private BytecodeCompiler(ClassBuilder owner) {
    super(owner, "call", CALL, SUPPORT);
  }

  /** Null if the function has too many clauses. */
  public static @Nullable CompiledCode compile(LoweredFunction function) {
    if (function.rules.length > MAX_RULES) {
      return null;
    }
    GeneratedClasses classes = new GeneratedClasses();
    String name =
        classes.declare(
            chosen -> {
              ClassBuilder builder = new ClassBuilder(chosen, CompiledCode.class);
              new BytecodeCompiler(builder).function(function);
              builder.bridge("run", CALL, "call", CALL);
              return builder;
            });
    return classes.instantiate(name, CompiledCode.class);
  }

  private void function(LoweredFunction function) {
    Label start = new Label();
    Label unbound = new Label();
    code.visitTryCatchBlock(start, unbound, unbound, Type.getInternalName(UnboundName.class));
    mark(again);
    call("enter", function);
    storeInt(OUTER_DEPTH);
    newFrame(function);
    mark(start);
    Label mismatch = new Label();
    for (LoweredFunction.Rule rule : function.rules) {
      if (rule.pattern() != null) {
        mark(mismatch);
        mismatch = new Label();
        if (function.needsFreshFrame && nodes > 0) {
          newFrame(function);
        }
        match(rule.pattern(), mismatch);
      }
      Label next = new Label();
      if (rule.guard() != null) {
        unless(rule.guard(), next);
      }
      result(rule.body());
      mark(next);
    }
    mark(mismatch);
    constant(Undefined.VALUE);
    jump(done);
    mark(unbound);
    instruction(Opcodes.POP);
    constant(Undefined.VALUE);
    mark(done);
    leave();
    endWith(Opcodes.ARETURN);
  }

  private void leave() {
    machine();
    loadInt(OUTER_DEPTH);
    putIntField(Context.class, "depth");
  }

  /** Compiles a node in tail position, and jumps away with what it gives. */
  private void result(Node node) {
    boolean fits = nodes++ < MAX_NODES;
    if (fits && node instanceof Nodes.Block block) {
      frame();
      call("define", block);
      result(block.body);
    } else if (fits && node instanceof Nodes.Conditional choice) {
      Label other = new Label();
      unless(choice.condition, other);
      result(choice.result);
      mark(other);
      result(choice.otherwise);
    } else if (fits
        && node instanceof OperatorNodes.Apply step
        && step.left.slot == Frames.CLOSURE) {
      value(step.right);
      storeObject(ARGUMENT);
      leave();
      jump(again);
    } else {
      if (fits && node instanceof OperatorNodes.Apply step) {
        operation("applyLast", step.left, step.right, step);
      } else if (!fits
          || node instanceof OperatorNodes.Operate
          || (node instanceof OperatorNodes.Calculate step && step.mayFeed())) {
        frame();
        call("interpretLast", node);
      } else {
        value(node);
      }
      jump(done);
    }
  }

  private void newFrame(LoweredFunction function) {
    newObjectArray(function.frameSize);
    storeObject(FRAME);
    store(Frames.CLOSURE, CLOSURE);
  }

  private void store(int index, int variable) {
    frame();
    number(index);
    loadObject(variable);
    instruction(Opcodes.AASTORE);
  }

  private void match(Matcher pattern, Label mismatch) {
    if (pattern instanceof Matcher.Store name) {
      store(name.index, ARGUMENT);
    } else {
      loadObject(ARGUMENT);
      frame();
      call("matches", pattern);
      jump(Opcodes.IFEQ, mismatch);
    }
  }

  private void unless(Node condition, Label target) {
    value(condition);
    call("holds");
    jump(Opcodes.IFEQ, target);
  }

  // Each of the following leaves one value on the stack.

  private void value(Node node) {
    if (nodes++ >= MAX_NODES) {
      interpreted(node);
    } else if (node.constant != null) {
      constant(node.constant);
    } else if (node instanceof Nodes.Leaf) {
      variable(0, node.slot);
    } else if (node instanceof Nodes.Outer outer) {
      variable(outer.levels, outer.index);
    } else if (node instanceof Nodes.Sequence sequence
        && nodes + sequence.elements.length < MAX_NODES) {
      objectArray(sequence.elements.length, i -> value(sequence.elements[i])).call("sequence");
    } else if (node instanceof Nodes.Block block) {
      frame();
      call("define", block);
      value(block.body);
    } else if (node instanceof Nodes.Conditional choice) {
      choice(choice.condition, choice.result, choice.otherwise);
    } else if (node instanceof OperatorNodes.Calculate step) {
      operation(helperFor(step.operator.builtin), step.left, step.right, step);
    } else if (node instanceof OperatorNodes.Remainder step) {
      operation("remainder", step.division.left, step.division.right, step);
    } else if (node instanceof OperatorNodes.Apply step && step.left.slot == Frames.CLOSURE) {
      selfCall(step.right);
    } else if (node instanceof OperatorNodes.Apply step) {
      operation("apply", step.left, step.right, step);
    } else {
      interpreted(node);
    }
  }

  private void interpreted(Node node) {
    frame();
    call("interpret", node);
  }

  private void constant(Object value) {
    if (value instanceof Double number) {
      // The JIT can remove a box that is made here, but not one that is a constant.
      code.visitLdcInsn(number);
      call("box");
    } else {
      constant(value, Object.class);
    }
  }

  private void frame() {
    loadObject(FRAME);
  }

  private void variable(int levels, int index) {
    frame();
    for (int i = 0; i < levels; i++) {
      call("outer");
    }
    number(index);
    instruction(Opcodes.AALOAD);
  }

  private void choice(Node condition, Node result, Node otherwise) {
    Label other = new Label();
    Label end = new Label();
    unless(condition, other);
    value(result);
    jump(end);
    mark(other);
    value(otherwise);
    mark(end);
  }

  private void selfCall(Node argument) {
    machine();
    loadObject(CLOSURE);
    value(argument);
    invokeStatic(owner.name(), "call", CALL);
    machine();
    call("finish");
  }

  private void operation(String helper, Node left, Node right, Node step) {
    value(left);
    value(right);
    call(helper, step);
  }

  /**
   * Calls a method of {@link RuntimeSupport} on what the stack holds, the machine and a subject.
   */
  private void call(String helper, Object subject) {
    machine();
    constant(subject);
    call(helper);
  }

  private static String helperFor(Builtin operator) {
    return switch (operator) {
      case PLUS -> "add";
      case MINUS -> "subtract";
      case STAR -> "multiply";
      case LESS -> "less";
      case GREATER -> "greater";
      case EQUALS -> "equal";
      default -> "calculate";
    };
  }
}
