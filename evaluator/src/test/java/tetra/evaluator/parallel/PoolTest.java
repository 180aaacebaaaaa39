package tetra.evaluator.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import tetra.evaluator.CapturedWorld;
import tetra.evaluator.Host;
import tetra.evaluator.Limits;
import tetra.evaluator.Outcome;
import tetra.evaluator.limit.Supervisor;
import tetra.parser.text.Source;

class PoolTest {
  private static boolean forksAt(Gate gate, int threads) {
    AtomicBoolean forked = new AtomicBoolean();
    Supervisor.supervise(
        Host.of(new CapturedWorld(0), Limits.NONE),
        Source.withoutFile("", "").whole(),
        budget -> {
          try (Pool pool = new Pool(budget, threads, Strand::new)) {
            forked.set(pool.enlist().enter(gate, 0));
          }
          return Outcome.rejected(List.of());
        });
    return forked.get();
  }

  @Test
  void anEvaluationOnOneThreadLeavesLaterOnesFreeToFork() {
    Gate gate = new Gate();
    assertThat(forksAt(gate, 1)).isFalse();
    assertThat(forksAt(gate, 2)).isTrue();
  }
}
