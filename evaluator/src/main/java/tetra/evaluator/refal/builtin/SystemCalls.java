package tetra.evaluator.refal.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.evaluator.refal.value.ValueBuilder;
import tetra.evaluator.result.Outcome;
import tetra.parser.refal.builtin.Builtin;

/** The built-ins that reach the world other than through a descriptor. */
public final class SystemCalls {
  private final BuiltinContext context;
  private final SystemAccess system;
  private final Codec codec;

  public SystemCalls(BuiltinContext context) {
    this.context = context;
    system = context.system();
    codec = new Codec(context.alphabet());
  }

  /** In the words of the C library, which programs may compare. */
  static String reasonOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (failure instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    return String.valueOf(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
  }

  public Object apply(Builtin builtin, Object argument) {
    try {
      return switch (builtin) {
        case ARG -> programArgument(Arguments.macrodigit(argument));
        case EXIT -> throw exit(Terms.of(argument));
        case GET_ENV -> codec.fromSystem(system.environmentVariable(text(argument)).orElse(""));
        case SYSTEM -> shell(text(argument));
        case EXIST_FILE -> system.isRegularFile(text(argument)) ? "True" : "False";
        case REMOVE_FILE -> remove(text(argument));
        case TIME_ELAPSED -> elapsed(argument);
        case RANDOM -> random(Arguments.macrodigit(argument));
        case RANDOM_DIGIT -> (int) upTo(Arguments.macrodigit(argument));
        case DE_SYSFUN -> save(Terms.of(argument));
        case SYSFUN -> sysfun(Terms.of(argument));
        default -> fact(builtin, argument);
      };
    } catch (IOException e) {
      throw BuiltinError.because("io", reasonOf(e));
    }
  }

  private Object fact(Builtin builtin, Object argument) {
    Arguments.none(argument);
    return switch (builtin) {
      case GET_CURRENT_DIRECTORY -> codec.fromSystem(system.currentFolder());
      case GET_PID -> (int) system.processId();
      case GET_PPID -> (int) system.parentProcessId();
      case TIME ->
          Sequence.ofText(
              system
                  .now()
                  .format(DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US)));
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private String text(Object characters) {
    return codec.toSystem(characters, context.budget);
  }

  private Object programArgument(long number) {
    List<String> words = system.arguments();
    if (number == 0) {
      return codec.fromSystem(context.program.sources().get(0).name());
    }
    return number > words.size() ? Sequence.EMPTY : codec.fromSystem(words.get((int) number - 1));
  }

  private static ProgramEnd exit(Terms number) {
    long status = Arithmetic.small(number, 0, number.size);
    if (status == Arithmetic.NOT_SMALL) {
      throw BuiltinError.format();
    }
    return new ProgramEnd(
        new Outcome(Outcome.Status.OK, null, List.of(), Math.floorMod(status, 256)));
  }

  private Object shell(String command) throws IOException {
    context.channels().flush();
    return Arithmetic.valueOf(system.shell(command));
  }

  private Object remove(String path) {
    try {
      system.remove(path);
      return Joins.join("True", Brackets.around(Sequence.EMPTY));
    } catch (IOException e) {
      return Joins.join("False", Brackets.around(codec.fromSystem(reasonOf(e))));
    }
  }

  private Object elapsed(Object argument) {
    boolean resets = argument.equals(0);
    if (!resets) {
      Arguments.none(argument);
    }
    context.stopwatch = system.repeatable(context.stopwatch);
    long now = system.nanoTime();
    long millis = (now - context.stopwatch) / 1_000_000;
    if (resets) {
      context.stopwatch = now;
    }
    return Sequence.ofText(BigDecimal.valueOf(millis, 3).toPlainString());
  }

  private Object random(long most) {
    ValueBuilder digits = new ValueBuilder(context.budget);
    for (long left = 1 + upTo(Math.max(most - 1, 0)); left > 0; left--) {
      digits.add((int) system.random());
    }
    return digits.build();
  }

  private long upTo(long largest) {
    return Long.remainderUnsigned(system.random(), largest + 1);
  }

  private Object sysfun(Terms argument) throws IOException {
    long operation = Arguments.macrodigit(Arguments.at(argument, 0));
    if (operation == 2) {
      return save(Terms.of(argument.rest(1)));
    }
    if (operation != 1) {
      throw BuiltinError.format();
    }
    String path = text(argument.rest(1));
    try (InputStream file = system.read(path, codec.decoding())) {
      return new SavedValues(context).read(codec.decodeStart(file.readAllBytes()), path);
    } catch (NoSuchFileException e) {
      context.channels().warn("Sysfun: " + path + ": " + reasonOf(e));
      return Sequence.EMPTY;
    }
  }

  private Object save(Terms argument) {
    Brackets content = Arguments.brackets(Arguments.at(argument, argument.size - 1));
    long width = Arguments.macrodigit(Arguments.at(content, 0));
    String path = text(argument.slice(0, argument.size - 1));
    try (OutputStream file = system.write(path, false, codec.decoding())) {
      new SavedValues(context)
          .write(content.rest(1), width, new TextWriter(file, codec, context.budget));
      return Sequence.EMPTY;
    } catch (IOException e) {
      throw BuiltinError.because("open", path, reasonOf(e));
    }
  }
}
