package tetra.evaluator;

/** How a value looks, for an editor to show. */
public interface Illustration {
  /**
   * An SVG document that holds only shapes, on white paper: no text, script or link. Details are
   * left out as far as is needed to keep it short, so the work is bounded for any value.
   *
   * @param pixels the length of its longer side
   * @param maxLength the most characters that it may have; at least 1,000
   */
  String svg(int pixels, int maxLength);
}
