package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.smile.type.TypeMismatch;

/**
 * Common types and the types that {@code any} stands for. Types share their parts, so a short text
 * can make an enormous one; each pair of parts is therefore looked at only once.
 */
final class Unification {
  private static final int MAX_PAIRS = 200_000;

  /** Answers about pairs of types. */
  static final class Memo<V> {
    private final Map<List<Type>, Optional<V>> answers = new HashMap<>();

    @Nullable V get(Type a, Type b, Supplier<@Nullable V> work) {
      List<Type> key = List.of(a, b);
      Optional<V> known = answers.get(key);
      if (known == null) {
        if (answers.size() > MAX_PAIRS) {
          throw new TypeFactory.TooLarge();
        }
        known = Optional.ofNullable(work.get());
        answers.put(key, known);
      }
      return known.orElse(null);
    }
  }

  private final TypeFactory types;
  private final Memo<Type> commons = new Memo<>();
  private final Memo<Type> substitutions = new Memo<>();

  Unification(TypeFactory types) {
    this.types = types;
  }

  @Nullable Type common(Type a, Type b) {
    if (a == b || b == Type.NEVER) {
      return a;
    }
    if (a == Type.NEVER) {
      return b;
    }
    if (a == Type.UNKNOWN || b == Type.UNKNOWN) {
      return Type.UNKNOWN;
    }
    if (a.isTypeValued() && b.isTypeValued()) {
      return Type.TYPE;
    }
    if (a.isRow() && b.isRow()) {
      return commons.get(a, b, () -> commonRow(a, b));
    }
    boolean swarms = a.is(Type.Kind.SWARM) && b.is(Type.Kind.SWARM) && a.part(0) == b.part(0);
    return swarms ? types.container(Type.Kind.SWARM, a.part(0), Type.ANY_LENGTH) : null;
  }

  private @Nullable Type commonRow(Type a, Type b) {
    if (a.is(Type.Kind.TUPLE) && b.is(Type.Kind.TUPLE) && a.length() == b.length()) {
      List<Type> parts = new ArrayList<>();
      for (int i = 0; i < a.length(); i++) {
        Type part = common(a.part(i), b.part(i));
        if (part == null) {
          return null;
        }
        parts.add(part);
      }
      return types.tuple(parts);
    }
    List<Type> all = new ArrayList<>(a.parts());
    all.addAll(b.parts());
    Type element = common(all);
    return element == null
        ? null
        : types.vector(element, a.length() == b.length() ? a.length() : Type.ANY_LENGTH);
  }

  @Nullable Type common(List<Type> all) {
    Type common = Type.NEVER;
    for (int i = 0; i < all.size() && common != null; i++) {
      common = common(common, all.get(i));
    }
    return common;
  }

  /**
   * The common type, or a mismatch that names the first type that has nothing in common with the
   * earlier ones.
   */
  Type requireCommon(List<Type> all, String key) {
    Type common = Type.NEVER;
    for (int i = 0; i < all.size(); i++) {
      Type wider = common(common, all.get(i));
      if (wider == null) {
        throw TypeMismatch.of(key, i, all.get(i).toString(), common.toString());
      }
      common = wider;
    }
    return common;
  }

  /** What {@code any} stands for in a call, or null if the function does not match. */
  @Nullable Type infer(Type parameter, Type data) {
    List<Type> collected = new ArrayList<>();
    collect(parameter, data, collected, new Memo<>());
    Type common = collected.isEmpty() ? null : common(collected);
    return common == null || common.hasSymbol() ? null : common;
  }

  private static void collect(Type parameter, Type data, List<Type> collected, Memo<Type> seen) {
    if (parameter == Type.ANY) {
      collected.add(data);
    } else if (parameter.isGeneric() && walkTogether(parameter, data)) {
      seen.get(
          parameter,
          data,
          () -> {
            for (int i = 0; i < data.parts().size(); i++) {
              collect(
                  parameter.part(parameter.is(Type.Kind.VECTOR) ? 0 : i),
                  data.part(i),
                  collected,
                  seen);
            }
            return data;
          });
    }
  }

  private static boolean walkTogether(Type parameter, Type data) {
    if (parameter.is(Type.Kind.VECTOR)) {
      return data.isRow();
    }
    boolean alike =
        parameter.kind() == data.kind() || (parameter.isRecord() && data.is(Type.Kind.TUPLE));
    return alike && parameter.parts().size() == data.parts().size();
  }

  Type substitute(Type type, Type any) {
    if (type == Type.ANY || !type.isGeneric()) {
      return type == Type.ANY ? any : type;
    }
    return Objects.requireNonNull(
        substitutions.get(
            type,
            any,
            () ->
                types.withParts(
                    type, type.parts().stream().map(part -> substitute(part, any)).toList())));
  }
}
