package tetra.evaluator.parallel;

/** Numbered pieces of work that do not depend on one another. */
public interface Job {
  /** May be called again for the same index, if the first call had to give way before an effect. */
  Object run(Strand strand, int index);
}
