package tetra.evaluator.u;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.AbsentValues;
import tetra.evaluator.Language;
import tetra.evaluator.Pictures;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Value;
import tetra.evaluator.u.value.PrintedValue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.text.Location;
import tetra.parser.u.UFrontend;
import tetra.parser.u.UProgram;

/** The U language. */
public final class U implements Language, AbsentValues, Pictures {
  private final Frontend frontend = new UFrontend();

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Session load(Program program) {
    return new USession((UProgram) program, null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    return new USession((UProgram) program, probe);
  }

  @Override
  public boolean isAbsent(Value value) {
    return ((PrintedValue) value).isUndefined();
  }

  @Override
  public Optional<Message> explain(
      Diagnostic error, Location origin, Making making, @Nullable String receiver) {
    boolean showsUndefined =
        error.message().arguments().stream()
            .anyMatch(shown -> shown.toString().matches("(?s)\\$|\\[(.*[\\[;])?\\$[;\\]].*"));
    if (receiver != null || !showsUndefined) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            making == Making.UNMATCHED ? "u-run.undefined.unmatched" : "u-run.undefined.made"));
  }
}
