package tetra.parser.smile.tree;

/** The value {@code !}. */
public enum Signal {
  VALUE
}
