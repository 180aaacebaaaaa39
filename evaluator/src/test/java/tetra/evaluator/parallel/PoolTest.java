package tetra.evaluator.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.text.Source;

class PoolTest {
  private static boolean forksAt(ForkCutoff gate, int threads) {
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
    ForkCutoff gate = new ForkCutoff();
    assertThat(forksAt(gate, 1)).isFalse();
    assertThat(forksAt(gate, 2)).isTrue();
  }
}
