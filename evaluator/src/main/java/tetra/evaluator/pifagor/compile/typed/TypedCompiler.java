package tetra.evaluator.pifagor.compile.typed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.pifagor.interpret.Shape;

/** Makes the typed methods of one program. Only one thread at a time may use it. */
public final class TypedCompiler {
  /** Bounds the time that one hot function can spend on all that it calls. */
  private static final int MAX_NEW_METHODS = 32;

  private static final int MAX_ROUNDS = 8;

  private final Map<Shape, TypedMethod> written = new HashMap<>();

  /** Adds the method and all that it needs to the class, or gives null and adds nothing. */
  public @Nullable TypedMethod compile(ClassBuilder owner, Shape function, Shape argument) {
    Batch batch = new Batch(owner.name());
    TypedMethod root;
    try {
      root = batch.infer(function, argument);
    } catch (Refusal refusal) {
      return null;
    }
    if (root.result.kind == Shape.Kind.NOTHING) {
      return null;
    }
    for (TypedMethod method : batch.reached.values()) {
      new MethodCompiler(batch, owner, method).compile();
    }
    written.putAll(batch.reached);
    return root;
  }

  /** The new methods that one function needs. Drafts of them find the shapes of their results. */
  final class Batch {
    private final String owner;
    private final ClassBuilder draft = ClassBuilder.draft();
    private final Map<Shape, TypedMethod> known = new HashMap<>();
    private final Map<Shape, TypedMethod> reached = new LinkedHashMap<>();
    private boolean isStale;

    private Batch(String owner) {
      this.owner = owner;
    }

    private TypedMethod infer(Shape function, Shape argument) {
      for (int round = 0; round < MAX_ROUNDS; round++) {
        isStale = false;
        reached.clear();
        TypedMethod root = methodFor(function, argument);
        if (!isStale) {
          return root;
        }
      }
      throw new Refusal();
    }

    TypedMethod methodFor(Shape function, Shape argument) {
      Shape key = Shape.tuple(List.of(function, argument));
      TypedMethod method = written.get(key);
      if (method != null) {
        return method;
      }
      method = known.get(key);
      if (method == null) {
        Refusal.unless(known.size() < MAX_NEW_METHODS);
        method = new TypedMethod(owner, "typed" + known.size(), function, argument);
        known.put(key, method);
      }
      if (reached.putIfAbsent(key, method) == null) {
        new MethodCompiler(this, draft, method).compile();
      }
      return method;
    }

    void mayGive(TypedMethod method, Shape result) {
      Shape wider = method.result.join(result.stored());
      if (!wider.equals(method.result)) {
        // The earlier results were not checked against the wider shape either.
        isStale |= method.isResultUsed || method.result.kind != Shape.Kind.NOTHING;
        method.result = wider;
      }
    }
  }
}
