package tetra.evaluator.jvm;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One generated class. Any object can be a constant of its code, which the JIT then relies on. */
public final class ClassBuilder {
  private final String name;
  private final String superName;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantIndexes = new IdentityHashMap<>();
  private byte @Nullable [] bytes;
  private boolean isDraft;

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return "java/lang/Object";
        }
      };

  /** Values of different classes that meet in one variable count as objects there. */
  public ClassBuilder(String name, Class<?> superclass) {
    this.name = name;
    this.superName = Type.getInternalName(superclass);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, superName, null);
  }

  /** A class whose methods are thrown away, for a pass that only learns what they would hold. */
  public static ClassBuilder draft() {
    ClassBuilder draft = new ClassBuilder("Draft", Object.class);
    draft.isDraft = true;
    return draft;
  }

  public String name() {
    return name;
  }

  /** A public method, which the caller finishes with {@link MethodVisitor#visitMaxs}. */
  MethodVisitor method(boolean isStatic, String methodName, String descriptor) {
    if (isDraft) {
      return new MethodVisitor(Opcodes.ASM9) {};
    }
    int access = Opcodes.ACC_PUBLIC | (isStatic ? Opcodes.ACC_STATIC : 0);
    return writer.visitMethod(access, methodName, descriptor, null, null);
  }

  /**
   * Adds an instance method that passes its parameters on to a static method of this class. Those
   * that the static method has no place for are left out.
   */
  public void bridge(String methodName, String descriptor, String target, String targetDescriptor) {
    MethodVisitor code = method(false, methodName, descriptor);
    Type[] wanted = Type.getArgumentTypes(targetDescriptor);
    int passed = 0;
    int variable = 1;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      if (passed < wanted.length && parameter.equals(wanted[passed])) {
        code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), variable);
        passed++;
      }
      variable += parameter.getSize();
    }
    code.visitMethodInsn(Opcodes.INVOKESTATIC, name, target, targetDescriptor, false);
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(0, 0);
  }

  /** Pushes the object, seen as a type that generated code may name. */
  void pushConstant(MethodVisitor code, Object value, Class<?> type) {
    Integer index = constantIndexes.get(value);
    if (index == null || !type.isAssignableFrom(constantTypes.get(index))) {
      index = constants.size();
      constantIndexes.put(value, index);
      constants.add(value);
      constantTypes.add(type);
    }
    code.visitFieldInsn(
        Opcodes.GETSTATIC, name, "c" + index, Type.getDescriptor(constantTypes.get(index)));
  }

  static void pushInt(MethodVisitor code, int value) {
    if (value >= -1 && value <= 5) {
      code.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      code.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  /** Writes the last methods and ends the class. Gives false if it has grown too large to use. */
  public boolean finishWith(Runnable writeMethods) {
    try {
      writeMethods.run();
      toBytes();
      return true;
    } catch (MethodTooLargeException | ClassTooLargeException | LimitExceededException e) {
      return false;
    }
  }

  Object[] constants() {
    return constants.toArray();
  }

  byte[] toBytes() {
    if (bytes == null) {
      addConstructor();
      addConstants();
      bytes = writer.toByteArray();
    }
    return bytes;
  }

  private void addConstructor() {
    MethodVisitor code = method(false, "<init>", "()V");
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, superName, "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private void addConstants() {
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    code.visitLdcInsn(Type.getObjectType(name));
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(GeneratedClasses.class),
        "constantsOf",
        "(Ljava/lang/Class;)[Ljava/lang/Object;",
        false);
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constantTypes.get(i));
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + i, type.getDescriptor(), null, null);
      code.visitInsn(Opcodes.DUP);
      pushInt(code, i);
      code.visitInsn(Opcodes.AALOAD);
      code.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
      code.visitFieldInsn(Opcodes.PUTSTATIC, name, "c" + i, type.getDescriptor());
    }
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }
}
