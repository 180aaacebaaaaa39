package tetra.evaluator.pifagor.value;

/** A character: any Unicode scalar value. */
public record Char(int codePoint) {}
