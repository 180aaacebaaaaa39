package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.Nullable;

/** A sentence as the interpreter runs it. Most that do not fit fail on the first patterns. */
final class SentenceCode {
  final @Nullable Pattern patterns;
  final Step rest;

  /** The one in which it takes its function's argument. */
  final ArgumentFormat format;

  /** How many registers it needs for values and rows, and how many for places. */
  final int objects;

  final int numbers;

  SentenceCode(
      @Nullable Pattern patterns, Step rest, ArgumentFormat format, int objects, int numbers) {
    this.patterns = patterns;
    this.rest = rest;
    this.format = format;
    this.objects = objects;
    this.numbers = numbers;
  }
}
