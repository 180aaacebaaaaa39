package tetra.evaluator.smile.value;

/** Shared slots and a cursor. */
public record Swarm(Cells cells, int cursor) {
  public static Swarm of(Object row) {
    return new Swarm(new Cells(row), 0);
  }
}
