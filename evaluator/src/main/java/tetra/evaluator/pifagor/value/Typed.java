package tetra.evaluator.pifagor.value;

/** A value of a user type. */
public record Typed(Object content, Named type) {}
