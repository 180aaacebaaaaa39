package tetra.evaluator.smile.value;

/** Shared slots and a cursor. */
public record Swarm(WriteOnceSlots cells, int cursor) {
  public static Swarm of(Object row) {
    return new Swarm(new WriteOnceSlots(row), 0);
  }
}
