package tetra.parser.smile.tree;

/** The values of the type {@code error}, and the names of run-time errors. */
public enum ErrorName {
  ERROR,
  REALERROR,
  INTERROR,
  ZERODIVERROR,
  INTERPRERROR,
  BOUNDERROR,
  BASEFUNCERROR,
  TYPEERROR,
  SIZEERROR,
  EMPTYERROR,
  SINGLEERROR,
  NOERROR
}
