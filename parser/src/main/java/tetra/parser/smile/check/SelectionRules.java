package tetra.parser.smile.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Alternative;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeMismatch;

/** Integers, booleans and fields as functions. They look through type names. */
final class SelectionRules {
  private SelectionRules() {}

  /** What lies under any type names. */
  static Type inside(Type data) {
    Type inside = data.unwrapped();
    if (inside == Type.UNKNOWN) {
      throw TypeMismatch.consequence();
    }
    return inside;
  }

  /** The {@code constant} is the selector's value, if that is static. */
  static Operation.Select element(
      Unification relations, Type data, Type selector, @Nullable Object constant) {
    Type row = inside(data);
    if (!row.isRow() && !row.is(Type.Kind.SWARM)) {
      String variant =
          row.is(Type.Kind.QUEUE)
              ? ".queue"
              : row.is(Type.Kind.STRUCT) ? ".struct" : selector == Type.BOOL ? ".bool" : "";
      throw TypeMismatch.of("smile.no-elements" + variant, data.toString());
    }
    boolean lengthKnown = row.length() != Type.ANY_LENGTH;
    if (selector == Type.BOOL && lengthKnown && row.length() != 2) {
      throw TypeMismatch.of("smile.branches", row.length());
    }
    if (constant == null) {
      return new Operation.Select(
          relations.requireCommon(row.parts(), "smile.mixed-elements.selected"), -1);
    }
    int position = constant instanceof Boolean first ? (first ? 0 : 1) : (Integer) constant;
    if (position < 0) {
      throw TypeMismatch.of("smile.position.negative", position);
    }
    if (lengthKnown && position >= row.length()) {
      throw TypeMismatch.of("smile.position", position, data.toString(), row.length() - 1);
    }
    return new Operation.Select(row.at(position), position);
  }

  static Operation field(Type data, String name) {
    Type owner = inside(data);
    int position = owner.fields().indexOf(name);
    if (position >= 0) {
      return new Operation.Field(owner.part(position), position);
    }
    Alternative alternative = owner.isNamedUnion() ? owner.named().labelled(name) : null;
    if (alternative != null) {
      return new Operation.Extract(alternative.payload(), name);
    }
    List<String> members = owner.members();
    throw members.isEmpty()
        ? TypeMismatch.of("smile.no-field.none", name, data.toString())
        : TypeMismatch.of(
            "smile.no-field",
            name,
            data.toString(),
            String.join(", ", members.subList(0, Math.min(members.size(), 20))));
  }
}
