package tetra.evaluator.pifagor.value;

/** A user's function or type, which prints as its name and equals only itself. */
public interface NamedValue {
  String name();

  boolean isType();
}
