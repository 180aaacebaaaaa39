package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;

/** Matches data against the signatures of the predefined functions. */
final class BuiltinRules {
  private final TypeFactory types;
  private final Unification relations;
  private final Assignability fitting;

  BuiltinRules(TypeFactory types, Unification relations, Assignability fitting) {
    this.types = types;
    this.relations = relations;
    this.fitting = fitting;
  }

  /** Null if no signature accepts the data. */
  @Nullable Operation accept(Builtin builtin, Type data) {
    for (Signature signature : builtin.signatures()) {
      Type result = accepts(signature, data) ? resultOf(builtin, signature, data) : null;
      if (result != null) {
        Coercion pushed =
            builtin == Builtin.PUSH ? fitting.fit(data.at(0), data.at(1).part(0)) : null;
        return new Operation.Primitive(
            result, builtin, signature, pushed == null ? Coercion.none() : pushed);
      }
    }
    return null;
  }

  private boolean accepts(Signature signature, Type data) {
    boolean pair = data.isRow() && data.length() == 2;
    return switch (signature.form()) {
      case ONE -> signature.element() == Type.ANY || signature.element() == data;
      case PAIR, ROW -> data.isRow() && hasElements(signature, data);
      case SWARM -> data.is(Type.Kind.SWARM) && hasElements(signature, data);
      case QUEUE -> data.is(Type.Kind.QUEUE);
      case TUPLE -> data.is(Type.Kind.TUPLE);
      case FUNCTIONS -> pair && data.at(0).isFunctionValued() && data.at(1).isFunctionValued();
      case COPIES -> pair && fitting.fit(data.at(1), Type.INT) != null;
      case TUPLES -> pair && areTuples(data) && data.at(0).length() == data.at(1).length();
      case ROWS -> pair && data.at(0).isRow() && data.at(1).isRow() && !areTuples(data);
      case NAMED_UNION -> data.isNamedUnion();
      case PUSH ->
          pair
              && data.at(1).is(Type.Kind.QUEUE)
              && fitting.fit(data.at(0), data.at(1).part(0)) != null;
      case FILL -> false;
    };
  }

  private static boolean areTuples(Type pair) {
    return pair.at(0).is(Type.Kind.TUPLE) && pair.at(1).is(Type.Kind.TUPLE);
  }

  private boolean hasElements(Signature signature, Type data) {
    if (signature.length() != Type.ANY_LENGTH && signature.length() != data.length()) {
      return false;
    }
    Type element = relations.common(data.parts());
    Type wanted = signature.element();
    return element != null
        && (wanted == Type.ANY
            || wanted == element
            || (wanted == Type.TYPE && element.isTypeValued()));
  }

  private @Nullable Type resultOf(Builtin builtin, Signature signature, Type data) {
    if (signature.result() != null) {
      return signature.result();
    }
    Type.Kind kind = data.is(Type.Kind.SWARM) ? Type.Kind.SWARM : Type.Kind.VECTOR;
    return switch (builtin) {
      case DIVMOD -> types.tuple(List.of(Type.INT, Type.INT));
      case CHOOSE_ALL -> types.container(kind, Type.INT, Type.ANY_LENGTH);
      case RANGE -> types.container(kind, signature.element(), Type.ANY_LENGTH);
      case DUP -> types.vector(data.at(0), Type.ANY_LENGTH);
      case ZIP ->
          areTuples(data) ? zipTuples(data.at(0), data.at(1)) : zipRows(data.at(0), data.at(1));
      case GET -> data.part(0);
      default -> data;
    };
  }

  private Type zipTuples(Type left, Type right) {
    List<Type> pairs = new ArrayList<>();
    for (int i = 0; i < left.length(); i++) {
      pairs.add(types.tuple(List.of(left.part(i), right.part(i))));
    }
    return types.tuple(pairs);
  }

  private @Nullable Type zipRows(Type left, Type right) {
    Type first = relations.common(left.parts());
    Type second = relations.common(right.parts());
    boolean bothKnown = left.length() != Type.ANY_LENGTH && right.length() != Type.ANY_LENGTH;
    if (first == null || second == null || (bothKnown && left.length() != right.length())) {
      return null;
    }
    return types.vector(
        types.tuple(List.of(first, second)), Math.max(left.length(), right.length()));
  }

  /** Why a signature does not accept the data, as a clause. */
  Message reason(Signature signature, Type data) {
    Type element = signature.element();
    if (element == Type.ANY) {
      return Message.of("smile.needs." + signature.form().name().toLowerCase(Locale.ROOT));
    }
    Type expected =
        switch (signature.form()) {
          case PAIR ->
              data.is(Type.Kind.VECTOR)
                  ? types.vector(element, 2)
                  : types.tuple(List.of(element, element));
          case ROW -> types.vector(element, signature.length());
          case SWARM -> types.container(Type.Kind.SWARM, element, signature.length());
          default -> element;
        };
    return fitting.reason(data, expected);
  }
}
