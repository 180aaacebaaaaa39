package tetra.parser.pifagor.tree;

/** The four kinds of list. */
public enum ListKind {
  DATA,
  PARALLEL,
  DELAYED,
  ASYNC
}
