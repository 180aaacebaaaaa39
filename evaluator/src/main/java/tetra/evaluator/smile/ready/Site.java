package tetra.evaluator.smile.ready;

import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Where an interpretation is written.
 *
 * @param function what an error points at
 */
record Site(Source source, Span function, Span whole) {
  Location place() {
    return source.at(function);
  }
}
