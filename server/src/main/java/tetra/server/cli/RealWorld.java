package tetra.server.cli;

import java.io.OutputStream;
import java.util.List;
import tetra.evaluator.Outside;
import tetra.evaluator.World;
import tetra.evaluator.limit.Budget;

/** The world of a program that the user runs: this process's streams, files and environment. */
record RealWorld(
    OutputStream output, OutputStream errors, PatientInput input, List<String> arguments)
    implements World {
  @Override
  public Outside outside(Budget budget) {
    return new RealOutside(this, budget);
  }
}
