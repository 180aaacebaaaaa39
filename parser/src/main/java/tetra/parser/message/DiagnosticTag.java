package tetra.parser.message;

/** What shared code may know about a diagnostic of any language, besides its kind and severity. */
public enum DiagnosticTag {
  /** A bracket, a comment or a string is open, and a later line may close it. */
  UNCLOSED,
  /** A bracket or a quote has no partner, and no later line can give it one. */
  UNMATCHED,
  /** Something is missing after this place. */
  INCOMPLETE,
  /** What is missing is the body of a function. */
  NO_BODY,
  /** A name is unknown, and a top-level definition of it would be the right cure. */
  UNDEFINED,
  /** A name is defined but never used. */
  UNUSED,
  /** It repeats an error of another file, so a report on the whole program leaves it out. */
  REPEATED,
  /** The text is in a dialect that Tetra does not read, so no smaller advice would help. */
  OTHER_DIALECT
}
