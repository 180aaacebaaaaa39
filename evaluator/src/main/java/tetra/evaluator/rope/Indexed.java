package tetra.evaluator.rope;

/** Elements that never change, each of which is found in constant time. */
public interface Indexed {
  Object get(int index);
}
