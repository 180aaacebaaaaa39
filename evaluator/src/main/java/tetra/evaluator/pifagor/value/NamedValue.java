package tetra.evaluator.pifagor.value;

/** A user's function or type, which prints as its name and equals only itself. */
public interface NamedValue {
  String name();

  boolean isType();

  /** Each mention of a library function has a value of its own, and all of them are equal. */
  default boolean isLibrary() {
    return false;
  }
}
