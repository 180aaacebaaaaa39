package tetra.parser.smile.type;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that a program defines. It exists before its definition, which may refer to it. */
public final class NamedType {
  private final String name;
  private final Type type;
  private Type definition = Type.UNKNOWN;
  private List<Alternative> alternatives = List.of();

  public NamedType(String name) {
    this.name = name;
    this.type = new Type(Type.Kind.NAMED, List.of(), Type.ANY_LENGTH, List.of(), this);
  }

  public void define(Type wrapped) {
    definition = wrapped;
  }

  public void defineUnion(List<Alternative> choices) {
    alternatives = List.copyOf(choices);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** What it wraps, unless it is a union. */
  public Type definition() {
    return definition;
  }

  public boolean isUnion() {
    return !alternatives.isEmpty();
  }

  public List<Alternative> alternatives() {
    return alternatives;
  }

  public @Nullable Alternative labelled(String label) {
    for (Alternative alternative : alternatives) {
      if (label.equals(alternative.label())) {
        return alternative;
      }
    }
    return null;
  }
}
