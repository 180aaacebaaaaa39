package tetra.evaluator.u.runtime;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.jvm.GeneratedClasses;
import tetra.evaluator.jvm.Helpers;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Undefined;

/**
 * Compiles a function that is called often. The code keeps the interpreter's frame, so any node may
 * be left to the interpreter, and the JVM does away with a frame that never gets that far.
 */
final class Emitter {
  static final int MOST_RULES = 50;

  /** Keeps the method short enough for the JVM to compile. */
  private static final int MOST_NODES = 200;

  private static final Helpers SUPPORT = new Helpers(Support.class);
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String CALL =
      "("
          + Type.getDescriptor(Machine.class)
          + "Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";

  private static final int MACHINE = 0;
  private static final int CLOSURE = 1;
  private static final int ARGUMENT = 2;
  private static final int DEPTH = 3;
  private static final int FRAME = 4;

  private final ClassBuilder builder;
  private final MethodVisitor code;
  private int nodes;

  private Emitter(ClassBuilder builder) {
    this.builder = builder;
    this.code = builder.method(true, "call", CALL);
  }

  static Compiled compile(Code function) {
    GeneratedClasses classes = new GeneratedClasses();
    String name =
        classes.declare(
            chosen -> {
              ClassBuilder builder = new ClassBuilder(chosen, Compiled.class);
              new Emitter(builder).function(function);
              MethodVisitor run = builder.method(false, "run", CALL);
              for (int parameter = 1; parameter <= 3; parameter++) {
                run.visitVarInsn(Opcodes.ALOAD, parameter);
              }
              run.visitMethodInsn(Opcodes.INVOKESTATIC, chosen, "call", CALL, false);
              run.visitInsn(Opcodes.ARETURN);
              run.visitMaxs(0, 0);
              return builder;
            });
    return classes.instantiate(name, Compiled.class);
  }

  private void function(Code function) {
    Label start = new Label();
    Label unbound = new Label();
    Label done = new Label();
    code.visitTryCatchBlock(start, unbound, unbound, Type.getInternalName(Unbound.class));
    call("enter", function);
    code.visitVarInsn(Opcodes.ISTORE, DEPTH);
    newFrame(function);
    code.visitLabel(start);
    Label mismatch = new Label();
    for (Code.Rule rule : function.rules) {
      if (rule.pattern() != null) {
        code.visitLabel(mismatch);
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
      value(rule.body());
      code.visitJumpInsn(Opcodes.GOTO, done);
      code.visitLabel(next);
    }
    code.visitLabel(mismatch);
    constant(Undefined.VALUE);
    code.visitJumpInsn(Opcodes.GOTO, done);
    code.visitLabel(unbound);
    code.visitInsn(Opcodes.POP);
    constant(Undefined.VALUE);
    code.visitLabel(done);
    code.visitVarInsn(Opcodes.ALOAD, MACHINE);
    code.visitVarInsn(Opcodes.ILOAD, DEPTH);
    code.visitFieldInsn(Opcodes.PUTFIELD, Type.getInternalName(Context.class), "depth", "I");
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }

  private void newFrame(Code function) {
    ClassBuilder.pushInt(code, function.frameSize);
    code.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT);
    code.visitVarInsn(Opcodes.ASTORE, FRAME);
    store(Frames.CLOSURE, CLOSURE);
  }

  private void store(int index, int variable) {
    frame();
    ClassBuilder.pushInt(code, index);
    code.visitVarInsn(Opcodes.ALOAD, variable);
    code.visitInsn(Opcodes.AASTORE);
  }

  private void match(Matcher pattern, Label mismatch) {
    if (pattern instanceof Matcher.Store name) {
      store(name.index, ARGUMENT);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, ARGUMENT);
      frame();
      call("matches", pattern);
      code.visitJumpInsn(Opcodes.IFEQ, mismatch);
    }
  }

  private void unless(Node condition, Label target) {
    value(condition);
    SUPPORT.call(code, "holds");
    code.visitJumpInsn(Opcodes.IFEQ, target);
  }

  // Each of the following leaves one value on the stack.

  void value(Node node) {
    if (nodes++ < MOST_NODES) {
      node.emit(this);
    } else {
      interpreted(node);
    }
  }

  void interpreted(Node node) {
    frame();
    call("interpret", node);
  }

  void constant(Object value) {
    if (value instanceof Double number) {
      // The JVM sees through a box that it makes itself.
      code.visitLdcInsn(number);
      SUPPORT.call(code, "box");
    } else {
      builder.pushConstant(code, value, Object.class);
    }
  }

  void frame() {
    code.visitVarInsn(Opcodes.ALOAD, FRAME);
  }

  void variable(int levels, int index) {
    frame();
    for (int i = 0; i < levels; i++) {
      SUPPORT.call(code, "outer");
    }
    ClassBuilder.pushInt(code, index);
    code.visitInsn(Opcodes.AALOAD);
  }

  void sequence(Node[] elements) {
    ClassBuilder.pushInt(code, elements.length);
    code.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT);
    for (int i = 0; i < elements.length; i++) {
      code.visitInsn(Opcodes.DUP);
      ClassBuilder.pushInt(code, i);
      value(elements[i]);
      code.visitInsn(Opcodes.AASTORE);
    }
    SUPPORT.call(code, "sequence");
  }

  void choice(Node condition, Node result, Node otherwise) {
    Label other = new Label();
    Label end = new Label();
    unless(condition, other);
    value(result);
    code.visitJumpInsn(Opcodes.GOTO, end);
    code.visitLabel(other);
    value(otherwise);
    code.visitLabel(end);
  }

  void selfCall(Node argument) {
    code.visitVarInsn(Opcodes.ALOAD, MACHINE);
    code.visitVarInsn(Opcodes.ALOAD, CLOSURE);
    value(argument);
    code.visitMethodInsn(Opcodes.INVOKESTATIC, builder.name(), "call", CALL, false);
  }

  void operation(String helper, Node left, Node right, Node step) {
    value(left);
    value(right);
    call(helper, step);
  }

  /** Calls a method of {@link Support} on what the stack holds, the machine and a subject. */
  void call(String helper, Object subject) {
    code.visitVarInsn(Opcodes.ALOAD, MACHINE);
    constant(subject);
    SUPPORT.call(code, helper);
  }

  boolean hasRoomFor(int count) {
    return nodes + count < MOST_NODES;
  }
}
