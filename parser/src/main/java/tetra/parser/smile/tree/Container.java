package tetra.parser.smile.tree;

/** The kinds of container. */
public enum Container {
  TUPLE,
  VECTOR,
  SWARM,
  QUEUE
}
