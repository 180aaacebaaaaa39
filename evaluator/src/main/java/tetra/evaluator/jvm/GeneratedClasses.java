package tetra.evaluator.jvm;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;

/**
 * The classes generated for one program. A class is declared by name, and generated only when the
 * JVM first needs it, so code can call directly into code that may never be compiled.
 */
public final class GeneratedClasses extends ClassLoader {
  private static final int CLASS_ENTRY = 7;

  private final Set<String> met = new HashSet<>();
  private final Map<String, Function<String, ClassBuilder>> generators = new ConcurrentHashMap<>();
  private final Map<String, Object[]> constants = new ConcurrentHashMap<>();
  private final AtomicInteger count = new AtomicInteger();

  public GeneratedClasses() {
    super(GeneratedClasses.class.getClassLoader());
  }

  /** Gives a new class name, which the generator will get too. */
  public String declare(Function<String, ClassBuilder> generator) {
    String name = "Generated" + count.incrementAndGet();
    generators.put(name, generator);
    return name;
  }

  public <T> T instantiate(String name, Class<T> type) {
    try {
      return type.cast(loadClass(name).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** For a generated class's static initialiser. */
  public static Object[] constantsOf(Class<?> generated) {
    GeneratedClasses loader = (GeneratedClasses) generated.getClassLoader();
    return Objects.requireNonNull(loader.constants.remove(generated.getName()));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Function<String, ClassBuilder> generator = generators.get(name);
    if (generator == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (this) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      ClassBuilder builder = generator.apply(name);
      byte[] bytes = builder.toBytes();
      constants.put(name, builder.constants());
      loadClassesNamedIn(new ClassReader(bytes));
      // The JVM remembers a loaded class for the domain that asked for it, which is this one.
      return defineClass(name, bytes, 0, bytes.length, getClass().getProtectionDomain());
    }
  }

  /**
   * Compiled code falls back to the interpreter at a class that its loader has not met yet. If that
   * comes after a recursive call, it happens once for each of millions of waiting calls.
   */
  private void loadClassesNamedIn(ClassReader code) throws ClassNotFoundException {
    char[] buffer = new char[code.getMaxStringLength()];
    for (int i = 1; i < code.getItemCount(); i++) {
      int offset = code.getItem(i);
      if (offset > 0 && code.readByte(offset - 1) == CLASS_ENTRY) {
        String name = code.readUTF8(offset, buffer);
        if (!generators.containsKey(name) && met.add(name)) {
          Class.forName(name.replace('/', '.'), true, this);
        }
      }
    }
  }
}
