package tetra.evaluator.jvm;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The public static methods of a class, for generated code to call by name. */
public final class SupportMethods {
  private final String owner;
  private final Map<String, String> descriptors = new HashMap<>();

  /** No two of the methods may share a name. */
  public SupportMethods(Class<?> type) {
    owner = Type.getInternalName(type);
    for (java.lang.reflect.Method method : type.getDeclaredMethods()) {
      descriptors.put(method.getName(), Type.getMethodDescriptor(method));
    }
  }

  void call(MethodVisitor code, String name) {
    String descriptor = Objects.requireNonNull(descriptors.get(name), name);
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
