package tetra.evaluator.refal.builtin;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.parser.message.Message;
import tetra.parser.refal.RefalProgram;
import tetra.parser.refal.syntax.Alphabet;

/** What the built-ins can reach and change during one evaluation. */
public final class BuiltinContext {
  final RefalProgram program;
  final Budget budget;

  /** When {@code TimeElapsed} last started from zero. */
  long stopwatch = System.nanoTime();

  private final World world;
  private @Nullable Store store;
  private @Nullable Channels channels;
  private @Nullable Channels libraryChannels;

  public BuiltinContext(RefalProgram program, World world, Budget budget) {
    this.program = program;
    this.world = world;
    this.budget = budget;
  }

  public Alphabet alphabet() {
    return program.alphabet();
  }

  SystemAccess system() {
    return world.system(budget);
  }

  public Store store() {
    if (store == null) {
      store = new Store();
    }
    return store;
  }

  public void shareStoreOf(BuiltinContext paused) {
    store = paused.store();
  }

  public Channels channels() {
    if (channels == null) {
      channels = new Channels(world, budget, alphabet());
    }
    return channels;
  }

  /** The library has descriptors of its own, so that it disturbs none of the program's. */
  public Channels libraryChannels() {
    if (libraryChannels == null) {
      libraryChannels = new Channels(world, budget, alphabet());
    }
    return libraryChannels;
  }

  /** Closes the open files, and says why if one could not be saved. */
  public Optional<Message> closeFiles() {
    Optional<Message> ofLibrary =
        libraryChannels == null ? Optional.empty() : libraryChannels.closeAll();
    Optional<Message> own = channels == null ? Optional.empty() : channels.closeAll();
    return own.isPresent() ? own : ofLibrary;
  }
}
