package tetra.parser.model;

/** The part that a name or token plays. */
public enum Role {
  FUNCTION,
  TYPE,
  CONSTANT,
  PARAMETER,
  VARIABLE,
  FIELD,
  OPERATOR,
  KEYWORD,
  NUMBER,
  STRING,
  COMMENT
}
