package tetra.evaluator.smile.ready;

import tetra.parser.text.Location;

/**
 * Where an interpretation is written, in one run.
 *
 * @param place its function, at which an error points
 */
record Site(ReadyRun run, Location place, Location whole) {}
