package tetra.evaluator.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.result.Value;
import tetra.parser.message.Message;

/** Prints values to a world in pieces, so that even an enormous one respects the budget. */
public final class ProgramOutput implements Appendable {
  private static final int PIECE_LENGTH = 8192;

  private final StringBuilder piece = new StringBuilder();
  private final World world;
  private final Budget budget;

  private ProgramOutput(World world, Budget budget) {
    this.world = world;
    this.budget = budget;
  }

  public static void printLine(World world, Budget budget, Value value) {
    ProgramOutput output = new ProgramOutput(world, budget);
    try {
      value.print(output);
      output.piece.append('\n');
      output.send();
    } catch (IOException e) {
      Message reason = Message.of("run.output", String.valueOf(e.getMessage()));
      throw new Stop(Outcome.Status.FAILED, reason, null);
    }
  }

  @Override
  public Appendable append(CharSequence text) throws IOException {
    return append(text, 0, text.length());
  }

  @Override
  public Appendable append(CharSequence text, int start, int end) throws IOException {
    piece.append(text, start, end);
    return sendIfFull();
  }

  @Override
  public Appendable append(char c) throws IOException {
    piece.append(c);
    return sendIfFull();
  }

  private Appendable sendIfFull() throws IOException {
    int length = piece.length();
    if (length >= PIECE_LENGTH && !Character.isHighSurrogate(piece.charAt(length - 1))) {
      send();
      budget.check();
    }
    return this;
  }

  private void send() throws IOException {
    world.output().write(piece.toString().getBytes(StandardCharsets.UTF_8));
    piece.setLength(0);
  }
}
