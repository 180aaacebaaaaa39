package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/** A place in a function's frame, written at most once in a call. */
public final class Variable {
  final int slot;

  /** Where the user bound it; null for a temporary. */
  public final @Nullable Location name;

  private int uses;

  Variable(int slot, @Nullable Location name) {
    this.slot = slot;
    this.name = name;
  }

  public Node.Read read() {
    uses++;
    return new Node.Read(this);
  }

  public boolean isReadOften() {
    return uses > 1;
  }
}
