package tetra.evaluator.rope;

/** Takes numbers out of their boxes, which the collector would have to copy one by one. */
final class Packing {
  private Packing() {}

  /** The same elements, of which there must be some. It may take the array over. */
  static Indexed of(Object[] elements) {
    Class<?> kind = elements[0].getClass();
    boolean packs = kind == Integer.class || kind == Double.class;
    for (int i = 1; packs && i < elements.length; i++) {
      packs = elements[i].getClass() == kind;
    }
    if (!packs) {
      return new Tree.Chunk(elements);
    }
    return kind == Integer.class ? ints(elements) : floats(elements);
  }

  private static Indexed ints(Object[] boxes) {
    int[] numbers = new int[boxes.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Integer) boxes[i];
    }
    return index -> numbers[index];
  }

  private static Indexed floats(Object[] boxes) {
    double[] numbers = new double[boxes.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Double) boxes[i];
    }
    return index -> numbers[index];
  }
}
