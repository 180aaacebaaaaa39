package tetra.evaluator.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lets a program run several times and have each effect once. A run is given the answers that the
 * earlier runs got, and its output is dropped, until it passes the furthest of them. From there on
 * it reaches the real world, and the log grows. That works because evaluation is deterministic.
 */
public final class EffectLog {
  private static final int BYTES_PER_ANSWER = 64;

  final InputTape input = new InputTape(this);
  final OutputTape output = new OutputTape(this);
  final OutputTape dataOutput = new OutputTape(this);
  final OutputTape errors = new OutputTape(this);
  final List<Answer> answers = new ArrayList<>();
  private final long maxBytes;
  private long size;
  private boolean whole = true;

  /** What one request to the system gave: a value, or an {@link IOException}. */
  record Answer(String request, Object value) {}

  /** When the program has been told more than so many megabytes, the log is given up. */
  public EffectLog(int maxMegabytes) {
    maxBytes = (long) maxMegabytes << 20;
  }

  /** Whether it holds all that the program has been told, so that the run can be repeated. */
  public boolean isWhole() {
    return whole;
  }

  /** Starts a run from the beginning, which may go further than the earlier ones. */
  public Pass pass() {
    return new Pass(this, true);
  }

  /** Starts a run that is stopped if it asks for more than the log holds. */
  Pass sealedPass() {
    return new Pass(this, false);
  }

  /** Whether so many more bytes may be kept. */
  boolean admits(long bytes) {
    size += bytes;
    if (size > maxBytes) {
      giveUp();
    }
    return whole;
  }

  void giveUp() {
    whole = false;
    answers.clear();
  }

  void record(String request, Object value) {
    if (admits(
        BYTES_PER_ANSWER + (value instanceof Optional<?> text ? text.toString().length() : 0))) {
      answers.add(new Answer(request, value));
    }
  }
}
