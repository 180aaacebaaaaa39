package tetra.evaluator.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

class GeneratedClassesTest {
  private static final AtomicBoolean READY = new AtomicBoolean();

  /** Named only by generated code that never runs. */
  static final class Mentioned {
    static {
      READY.set(true);
    }
  }

  @Test
  void aClassThatTheCodeNamesIsReadyBeforeThatCodeRuns() {
    GeneratedClasses classes = new GeneratedClasses();
    String never =
        classes.declare(
            name -> {
              throw new AssertionError("A generated class is made only when it is needed");
            });
    String declared =
        classes.declare(
            name -> {
              ClassBuilder builder = new ClassBuilder(name, Object.class);
              MethodVisitor code = builder.method(true, "unused", "()V");
              code.visitLdcInsn(Type.getType(Mentioned.class));
              code.visitLdcInsn(Type.getObjectType(never));
              code.visitInsn(Opcodes.RETURN);
              code.visitMaxs(0, 0);
              return builder;
            });
    assertThat(READY).isFalse();
    classes.instantiate(declared, Object.class);
    assertThat(READY).isTrue();
  }
}
