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
import tetra.evaluator.Outcome;
import tetra.evaluator.Outside;
import tetra.evaluator.refal.runtime.Halt;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Builder;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.Builtin;

/** The built-ins that reach the world other than through a descriptor. */
final class SystemCalls {
  private final BuiltinContext context;
  private final Outside outside;
  private final Codec codec;

  SystemCalls(BuiltinContext context) {
    this.context = context;
    outside = context.outside();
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

  Object apply(Builtin builtin, Object argument) {
    try {
      return switch (builtin) {
        case ARG -> programArgument(Arguments.macrodigit(argument));
        case EXIT -> throw exit(Terms.of(argument));
        case GET_ENV -> codec.fromSystem(outside.environmentVariable(text(argument)).orElse(""));
        case SYSTEM -> shell(text(argument));
        case EXIST_FILE -> outside.isRegularFile(text(argument)) ? "True" : "False";
        case REMOVE_FILE -> remove(text(argument));
        case TIME_ELAPSED -> elapsed(argument);
        case RANDOM -> random(Arguments.macrodigit(argument));
        case RANDOM_DIGIT -> (int) upTo(Arguments.macrodigit(argument));
        case DE_SYSFUN -> save(Terms.of(argument));
        case SYSFUN -> sysfun(Terms.of(argument));
        default -> fact(builtin, argument);
      };
    } catch (IOException e) {
      throw Refusal.because("io", reasonOf(e));
    }
  }

  private Object fact(Builtin builtin, Object argument) {
    Arguments.none(argument);
    return switch (builtin) {
      case GET_CURRENT_DIRECTORY -> codec.fromSystem(outside.currentFolder());
      case GET_PID -> (int) outside.processId();
      case GET_PPID -> (int) outside.parentProcessId();
      case TIME ->
          Sequence.ofText(
              outside
                  .now()
                  .format(DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US)));
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private String text(Object characters) {
    return codec.toSystem(characters, context.budget);
  }

  private Object programArgument(long number) {
    List<String> words = outside.arguments();
    if (number == 0) {
      return codec.fromSystem(context.program.sources().get(0).name());
    }
    return number > words.size() ? Sequence.EMPTY : codec.fromSystem(words.get((int) number - 1));
  }

  private static Halt exit(Terms number) {
    long status = Arithmetic.small(number, 0, number.size);
    if (status == Arithmetic.NOT_SMALL) {
      throw Refusal.format();
    }
    return new Halt(new Outcome(Outcome.Status.OK, null, List.of(), Math.floorMod(status, 256)));
  }

  private Object shell(String command) throws IOException {
    context.channels().flush();
    return Arithmetic.valueOf(outside.shell(command));
  }

  private Object remove(String path) {
    try {
      outside.remove(path);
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
    long now = outside.nanoTime();
    long millis = (now - context.stopwatch) / 1_000_000;
    if (resets) {
      context.stopwatch = now;
    }
    return Sequence.ofText(BigDecimal.valueOf(millis, 3).toPlainString());
  }

  private Object random(long most) {
    Builder digits = new Builder(context.budget);
    for (long left = 1 + upTo(Math.max(most - 1, 0)); left > 0; left--) {
      digits.add((int) outside.random());
    }
    return digits.build();
  }

  private long upTo(long largest) {
    return Long.remainderUnsigned(outside.random(), largest + 1);
  }

  private Object sysfun(Terms argument) throws IOException {
    long operation = Arguments.macrodigit(Arguments.at(argument, 0));
    if (operation == 2) {
      return save(Terms.of(argument.rest(1)));
    }
    if (operation != 1) {
      throw Refusal.format();
    }
    String path = text(argument.rest(1));
    try (InputStream file = outside.read(path, codec.decoding())) {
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
    try (OutputStream file = outside.write(path, false, codec.decoding())) {
      new SavedValues(context)
          .write(content.rest(1), width, new TextWriter(file, codec, context.budget));
      return Sequence.EMPTY;
    } catch (IOException e) {
      throw Refusal.because("open", path, reasonOf(e));
    }
  }
}
