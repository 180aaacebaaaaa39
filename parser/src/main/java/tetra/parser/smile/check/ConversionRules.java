package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Alternative;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.smile.type.TypeMismatch;

/** Types as functions. */
final class ConversionRules {
  private final TypeFactory types;
  private final Unification relations;
  private final Assignability fitting;

  ConversionRules(TypeFactory types, Unification relations, Assignability fitting) {
    this.types = types;
    this.relations = relations;
    this.fitting = fitting;
  }

  /** What a type symbol does to data that no transform takes. */
  Operation convert(Type data, SymbolValue word) {
    Type target = word.subject();
    if (target == null) {
      return byWord(data, word.spelling());
    }
    return switch (target.kind()) {
      case SIGNAL -> new Operation.Known(target, Signal.VALUE);
      case ERROR -> new Operation.Fail(Type.NEVER);
      case TYPE -> new Operation.Known(target, SymbolValue.typeWord(nameOf(data)));
      case UNION -> {
        if (!data.isAtom() && !data.is(Type.Kind.NAMED)) {
          throw TypeMismatch.of("smile.conversion.union", data.toString());
        }
        yield new Operation.Inject(target, new Alternative("union", null, data), Coercion.none());
      }
      case FUNCTION ->
          new Operation.Give(
              target,
              fitting.require(data, target, "smile.conversion.definition", word.spelling()));
      default -> toType(data, target);
    };
  }

  Operation label(Type data, SymbolValue label) {
    Type union = Objects.requireNonNull(label.subject());
    Alternative alternative = Objects.requireNonNull(union.named().labelled(label.member()));
    return new Operation.Inject(
        union,
        alternative,
        fitting.require(data, alternative.payload(), "smile.argument", label.spelling()));
  }

  private static String nameOf(Type data) {
    if (data.isTypeValued() || data == Type.ANY) {
      throw TypeMismatch.of("smile.conversion.type", data.toString());
    }
    return switch (data.kind()) {
      case NAMED -> data.named().name();
      case FUNCTION -> "func";
      case SYMBOL ->
          Character.isJavaIdentifierStart(data.symbol().spelling().charAt(0)) ? "func" : "empty";
      default -> data.kind().name().toLowerCase(Locale.ROOT);
    };
  }

  private Operation byWord(Type data, String word) {
    Type inside = SelectionRules.inside(data);
    if (word.equals("struct") && inside.is(Type.Kind.STRUCT)) {
      return new Operation.Collect(inside, false);
    }
    if (word.equals("struct") || word.equals("empty")) {
      throw TypeMismatch.of("smile.conversion." + word, data.toString());
    }
    Type.Kind kind = Type.Kind.valueOf(word.toUpperCase(Locale.ROOT));
    boolean toRow = kind == Type.Kind.TUPLE || kind == Type.Kind.VECTOR;
    if (!inside.isContainer() && !(toRow && inside.isRecord())) {
      return new Operation.Collect(types.container(kind, data, 1), true);
    }
    if (kind == Type.Kind.TUPLE && inside.isRecord()) {
      return new Operation.Collect(types.tuple(inside.parts()), false);
    }
    Type element = relations.requireCommon(inside.parts(), "smile.mixed-elements");
    boolean lacksLength = kind == Type.Kind.TUPLE && inside.length() == Type.ANY_LENGTH;
    return new Operation.Collect(
        types.container(lacksLength ? Type.Kind.VECTOR : kind, element, inside.length()), false);
  }

  private Operation toType(Type data, Type target) {
    if (data == target) {
      return new Operation.Give(target, Coercion.none());
    }
    if (data == Type.UNION
        || (data.isNamedUnion()
            && data.named().alternatives().stream()
                .anyMatch(choice -> choice.payload() == target))) {
      return new Operation.Extract(target, null);
    }
    if (data.isWrapper() && data.named().definition() == target) {
      return new Operation.Unwrap(target);
    }
    if (target.is(Type.Kind.NAMED)) {
      return target.isNamedUnion() ? inject(data, target) : wrap(data, target);
    }
    boolean number = data == Type.FLOAT || data == Type.BOOL || data == Type.CHAR;
    if (target == Type.INT ? number : data == Type.INT) {
      return new Operation.Convert(target, data);
    }
    throw SelectionRules.inside(data) == target
        ? TypeMismatch.of(
            "smile.conversion.names",
            data.toString(),
            target.toString(),
            data.named().definition().toString())
        : TypeMismatch.of("smile.conversion", data.toString(), target.toString());
  }

  private Operation inject(Type data, Type union) {
    List<Alternative> all = union.named().alternatives();
    List<Alternative> taken = all.stream().filter(choice -> choice.payload() == data).toList();
    if (taken.isEmpty()) {
      taken = all.stream().filter(choice -> fitting.fit(data, choice.payload()) != null).toList();
    }
    if (taken.stream().anyMatch(choice -> choice.payload() == Type.UNKNOWN)) {
      throw TypeMismatch.consequence();
    }
    if (taken.size() != 1) {
      List<Object> lines = new ArrayList<>();
      for (Alternative choice : taken.isEmpty() ? all : taken) {
        lines.add(
            "`" + (choice.label() == null ? "" : choice.label() + "@") + choice.payload() + "`");
      }
      throw TypeMismatch.of(
          taken.isEmpty() ? "smile.alternative.none" : "smile.alternative.several",
          data.toString(),
          union.toString(),
          OverloadResolution.list(lines));
    }
    Alternative chosen = taken.get(0);
    return new Operation.Inject(
        union, chosen, Objects.requireNonNull(fitting.fit(data, chosen.payload())));
  }

  private Operation wrap(Type data, Type target) {
    Type definition = target.named().definition();
    boolean checksLength =
        (data.is(Type.Kind.VECTOR) || data.is(Type.Kind.SWARM))
            && data.kind() == definition.kind()
            && data.length() == Type.ANY_LENGTH;
    Type expected =
        checksLength
            ? types.container(data.kind(), definition.part(0), Type.ANY_LENGTH)
            : definition;
    Coercion coercion =
        fitting.require(data, expected, "smile.conversion.definition", target.toString());
    return new Operation.Wrap(
        target, coercion, checksLength ? definition.length() : Type.ANY_LENGTH);
  }
}
