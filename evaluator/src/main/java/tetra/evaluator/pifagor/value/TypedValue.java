package tetra.evaluator.pifagor.value;

/** A value of a user type. */
public record TypedValue(Object content, NamedValue type) {}
