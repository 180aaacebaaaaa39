package tetra.evaluator.refal.builtin;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.syntax.Alphabet;

/** The standard streams and the open files of an evaluation, and the built-ins that use them. */
public final class Channels {
  private static final int DESCRIPTORS = 40;

  /** An open file or a standard stream, which has an input or an output. */
  private static final class Channel {
    final String name;
    @Nullable InputStream input;
    @Nullable TextWriter output;
    boolean started;

    Channel(String name) {
      this.name = name;
    }
  }

  private final World world;
  private final Budget budget;
  private final Codec codec;
  private final TextWriter standardOutput;
  private final Channel standard = new Channel("stdin");
  private final @Nullable Channel[] files = new Channel[DESCRIPTORS];

  public Channels(World world, Budget budget, Alphabet alphabet) {
    this.world = world;
    this.budget = budget;
    codec = new Codec(alphabet);
    standardOutput = new TextWriter(world.dataOutput(), codec, budget);
  }

  public Object apply(Builtin builtin, Object argument) {
    try {
      return switch (builtin) {
        case PROUT, PRINT -> {
          standardOutput.value(argument);
          standardOutput.character('\n');
          standardOutput.send();
          yield builtin == Builtin.PRINT ? argument : Sequence.EMPTY;
        }
        case CARD -> {
          Arguments.none(argument);
          yield readLine(0);
        }
        case GET -> readLine(descriptor(argument));
        case OPEN -> open(Terms.of(argument));
        case CLOSE -> {
          world.system(budget);
          close(descriptor(argument));
          yield Sequence.EMPTY;
        }
        case PUT, PUTOUT, WRITE -> write(builtin, Terms.of(argument));
        default -> throw new IllegalArgumentException(builtin.name());
      };
    } catch (IOException e) {
      throw BuiltinError.because("io", SystemCalls.reasonOf(e));
    }
  }

  private static int descriptor(Object term) {
    return (int) (Arguments.macrodigit(term) % DESCRIPTORS);
  }

  private Object open(Terms argument) throws IOException {
    Object mode = Arguments.at(argument, 0);
    String name =
        mode instanceof Char letter ? Character.toString(letter.code()) : Arguments.word(mode);
    if (!List.of("r", "w", "a", "rb", "wb", "ab").contains(name)) {
      throw BuiltinError.format();
    }
    int descriptor = descriptor(Arguments.at(argument, 1));
    if (descriptor == 0) {
      throw BuiltinError.because("descriptor.standard");
    }
    open(name, descriptor, codec.toSystem(argument.rest(2), budget));
    return Sequence.EMPTY;
  }

  private Channel open(String mode, int descriptor, String path) throws IOException {
    SystemAccess outside = world.system(budget);
    close(descriptor);
    Channel channel = new Channel(path.isEmpty() ? "REFAL" + descriptor + ".DAT" : path);
    Decoding decoding = mode.endsWith("b") ? Decoding.NONE : codec.decoding();
    try {
      if (mode.startsWith("r")) {
        channel.input = new BufferedInputStream(outside.read(channel.name, decoding));
      } else {
        channel.output =
            new TextWriter(
                outside.write(channel.name, mode.startsWith("a"), decoding), codec, budget);
      }
    } catch (IOException e) {
      throw BuiltinError.because("open", channel.name, SystemCalls.reasonOf(e));
    }
    files[descriptor] = channel;
    return channel;
  }

  private Channel file(int descriptor, String mode) throws IOException {
    Channel channel = files[descriptor];
    return channel != null ? channel : open(mode, descriptor, "");
  }

  private Object readLine(int descriptor) throws IOException {
    Channel channel = descriptor == 0 ? standard : file(descriptor, "r");
    InputStream input =
        descriptor == 0 ? world.system(budget).input(codec.decoding()) : channel.input;
    if (input == null) {
      throw BuiltinError.because("descriptor.writing", descriptor, channel.name);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next = input.read();
    for (; next >= 0 && next != '\n'; next = input.read()) {
      budget.check();
      bytes.write(next);
    }
    String line =
        channel.started
            ? codec.decode(bytes.toByteArray())
            : codec.decodeStart(bytes.toByteArray());
    channel.started = true;
    if (next < 0) {
      return Joins.join(Sequence.ofText(line), 0);
    }
    boolean dropsReturn = line.endsWith("\r") && codec.alphabet() == Alphabet.UNICODE;
    return Sequence.ofText(dropsReturn ? line.substring(0, line.length() - 1) : line);
  }

  private Object write(Builtin builtin, Terms argument) throws IOException {
    int descriptor = descriptor(Arguments.at(argument, 0));
    if (standard.output == null) {
      standard.output = new TextWriter(world.errors(), codec, budget);
    }
    Channel channel = descriptor == 0 ? standard : file(descriptor, "w");
    TextWriter output = channel.output;
    if (output == null) {
      throw BuiltinError.because("descriptor.reading", descriptor, channel.name);
    }
    Object text = argument.rest(1);
    output.value(text);
    if (builtin != Builtin.WRITE) {
      output.character('\n');
    }
    if (descriptor == 0) {
      // On a terminal, messages must come in the order in which they were written.
      world.output().flush();
      output.send();
      world.errors().flush();
    }
    return builtin == Builtin.PUT ? text : Sequence.EMPTY;
  }

  void warn(String text) throws IOException {
    write(Builtin.PUTOUT, Terms.of(Joins.join(0, codec.fromSystem(text))));
  }

  /** Lets another process see all that has been written. */
  void flush() throws IOException {
    for (Channel channel : files) {
      if (channel != null && channel.output != null) {
        channel.output.send();
      }
    }
  }

  private void close(int descriptor) throws IOException {
    Channel channel = files[descriptor];
    files[descriptor] = null;
    if (channel != null && channel.input != null) {
      channel.input.close();
    }
    if (channel != null && channel.output != null) {
      channel.output.close();
    }
  }

  /** Closes every file, and says what went wrong if one could not be saved. */
  public Optional<Message> closeAll() {
    Optional<Message> failure = Optional.empty();
    for (int descriptor = 0; descriptor < DESCRIPTORS; descriptor++) {
      try {
        close(descriptor);
      } catch (IOException e) {
        failure = Optional.of(Message.of("refal-run.io", SystemCalls.reasonOf(e)));
      }
    }
    return failure;
  }
}
