package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeMismatch;

/** Whether a value of one type is accepted where another is expected, and if not, why. */
final class Assignability {
  private final ApplicationRules applications;
  private final Unification.Memo<Coercion> rows = new Unification.Memo<>();

  Assignability(ApplicationRules applications) {
    this.applications = applications;
  }

  /** Null if it does not fit. */
  @Nullable Coercion fit(Type found, Type expected) {
    if (found == expected
        || found == Type.NEVER
        || found == Type.UNKNOWN
        || expected == Type.UNKNOWN) {
      return Coercion.none();
    }
    if (found.is(Type.Kind.SYMBOL) && expected.is(Type.Kind.FUNCTION)) {
      return asFunction(found.symbol(), expected);
    }
    if (hasShapeOf(found, expected)) {
      return rows.get(found, expected, () -> fitElements(found, expected));
    }
    boolean swarms =
        found.is(Type.Kind.SWARM)
            && expected.is(Type.Kind.SWARM)
            && expected.length() == Type.ANY_LENGTH
            && found.part(0) == expected.part(0);
    return swarms || (expected == Type.TYPE && found.isTypeValued()) ? Coercion.none() : null;
  }

  /** The message under {@code key} gets the two types, the reason, and the {@code subject}. */
  Coercion require(Type found, Type expected, String key, String subject) {
    Coercion coercion = fit(found, expected);
    if (coercion == null) {
      Message detail = detail(found, expected);
      throw TypeMismatch.of(
          key,
          found.toString(),
          expected.toString(),
          detail == null ? "" : Message.of("smile.detail", detail),
          subject);
    }
    return coercion;
  }

  static boolean hasShapeOf(Type found, Type expected) {
    return hasKindOf(found, expected)
        && (expected.length() == Type.ANY_LENGTH || expected.length() == found.length());
  }

  private static boolean hasKindOf(Type found, Type expected) {
    return expected.isRecord()
        ? found.is(Type.Kind.TUPLE)
        : expected.is(Type.Kind.VECTOR) && found.isRow();
  }

  private @Nullable Coercion fitElements(Type found, Type expected) {
    List<Coercion> each = new ArrayList<>();
    boolean changes = false;
    for (int i = 0; i < found.parts().size(); i++) {
      Coercion coercion = fit(found.part(i), expected.at(i));
      if (coercion == null) {
        return null;
      }
      changes |= coercion.changes();
      each.add(coercion);
    }
    return changes ? new Coercion.Elements(each) : Coercion.none();
  }

  private @Nullable Coercion asFunction(SymbolValue symbol, Type function) {
    try {
      Operation operation = applications.ofSymbol(function.part(0), symbol);
      Coercion result = fit(operation.type(), function.part(1));
      return result == null ? null : new Coercion.ToFunction(symbol, operation, result);
    } catch (TypeMismatch mismatch) {
      if (mismatch.reason == null) {
        throw mismatch;
      }
      return null;
    }
  }

  /** Why a type does not fit, as a clause. */
  Message reason(Type found, Type expected) {
    Message detail = detail(found, expected);
    return detail != null
        ? detail
        : Message.of("smile.why.other", found.toString(), expected.toString());
  }

  /** Null if there is nothing to add to the two types themselves. */
  private @Nullable Message detail(Type found, Type expected) {
    if (hasShapeOf(found, expected)) {
      for (int i = 0; i < found.parts().size(); i++) {
        if (fit(found.part(i), expected.at(i)) == null) {
          Message inner = reason(found.part(i), expected.at(i));
          return found.isRecord()
              ? Message.of("smile.why.element", i, inner)
              : Message.of("smile.why.elements", inner);
        }
      }
    }
    boolean swarms = found.is(Type.Kind.SWARM) && expected.is(Type.Kind.SWARM);
    if ((hasKindOf(found, expected) || swarms)
        && expected.length() != Type.ANY_LENGTH
        && found.length() != expected.length()) {
      return found.length() == Type.ANY_LENGTH
          ? Message.of("smile.why.unknown-length", expected.length())
          : Message.of("smile.why.length", found.length(), expected.length());
    }
    if (found == Type.INT && expected == Type.FLOAT) {
      return Message.of("smile.why.int-for-float");
    }
    if (expected.isWrapper() && fit(found, expected.named().definition()) != null) {
      return Message.of("smile.why.unnamed", found.toString(), expected.toString());
    }
    if (found.is(Type.Kind.TUPLE) && found.length() == 1 && fit(found.part(0), expected) != null) {
      return Message.of("smile.why.brackets");
    }
    return found.is(Type.Kind.VECTOR) && expected.isRecord()
        ? Message.of("smile.why.vector")
        : null;
  }
}
