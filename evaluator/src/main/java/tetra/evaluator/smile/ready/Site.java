package tetra.evaluator.smile.ready;

import tetra.parser.text.Location;

/**
 * Where an interpretation is written.
 *
 * @param place its function, at which an error points
 */
record Site(Location place, Location whole) {}
