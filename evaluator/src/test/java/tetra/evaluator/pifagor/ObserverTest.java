package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tetra.evaluator.Evaluations;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

class ObserverTest {
  private static final class Recorder implements Probe {
    final List<String> events = new ArrayList<>();
    final Map<String, Integer> calls = new HashMap<>();

    @Override
    public Interest enter(Frame frame) {
      if (!frame.isCall()) {
        return Interest.CALL;
      }
      return calls.merge(frame.name(), 1, Integer::sum) > 1
          ? Interest.NONE
          : Interest.DETAILS_AND_RESULT;
    }

    @Override
    public void bound(Frame frame, Location name, Value value) {
      events.add(name.text() + " = " + value.excerpt(80).text());
    }

    @Override
    public void leave(Frame frame, Value result) {
      if (frame.isCall()) {
        events.add(frame.definition().text() + " gave " + result.excerpt(80).text());
      }
    }
  }

  @Test
  void seesEachBindingAndAFunctionFirstCalledFromHotCode() {
    String program =
        """
        last << funcdef z { z >> return }
        down << funcdef n {
          choice << ((n, 0):[=, >]):?;
          ways << ({n:last}, {block { less << (n, 1):-; less:down >> break }});
          ways:choice:. >> return
        }
        """;
    Recorder recorder = new Recorder();
    assertThat(Evaluations.watched(new Pifagor(), program, "5000:down", recorder).value())
        .isEqualTo("0");
    assertThat(recorder.events)
        .containsExactly(
            "n = 5000",
            "choice = 2",
            "ways = ({n:last}, {block { less << (n, 1):-; less:down >> break }})",
            "less = 4999",
            "z = 0",
            "last gave 0",
            "down gave 0");
    assertThat(recorder.calls).containsEntry("down", 2);
  }
}
