package tetra.evaluator.host;

/**
 * How a language wants stored text turned into the UTF-8 that it reads. An encoding that the user
 * has named applies in every case.
 */
public enum Decoding {
  /** The bytes stay as they are. */
  NONE,
  /** A byte-order mark is obeyed. Other bytes stay, with a warning if they are not UTF-8. */
  MARKED,
  /** The encoding is detected, as that of a source file is. */
  DETECTED
}
