package tetra.parser.refal.tree;

/** {@code , result : pattern}, or the assignment {@code = result : pattern}. */
public record Condition(Clause clause, Expression pattern) {
  public boolean isAssignment() {
    return clause.afterEquals();
  }
}
