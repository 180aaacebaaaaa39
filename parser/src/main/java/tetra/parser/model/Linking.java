package tetra.parser.model;

/** How the files of a language come together as a program. */
public enum Linking {
  /** Each file is a program. */
  SINGLE_FILE,
  /** Each file is a program, and may include files from any folder. */
  INCLUDES,
  /** Several files form a program, and are linked in the order of their paths. */
  PATH_ORDER,
  /** Several files form a program, and are linked in the order in which the user names them. */
  GIVEN_ORDER;

  /** Whether files form one program when they are given together or by a {@code tetra.json}. */
  public boolean joinsFiles() {
    return this == PATH_ORDER || this == GIVEN_ORDER;
  }
}
