package tetra.server.cli.command;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.parser.model.Frontend;
import tetra.parser.model.Schedule;
import tetra.server.console.Terminal;
import tetra.server.program.EditorText;
import tetra.server.program.LoadedProgram;
import tetra.server.program.Loader;
import tetra.server.program.ScheduleChoice;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.run.DataEncoding;
import tetra.server.run.Hosts;

/**
 * What a command was given.
 *
 * @param options the values of each option that is present
 * @param passed the words after {@code --}, which belong to the program
 */
public record Arguments(
    Map<Option, List<String>> options, List<String> operands, List<String> passed) {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_DIGITS = 9;

  /** A year: long enough to mean no limit, and short enough to count in nanoseconds. */
  private static final double MAX_SECONDS = 365 * 24 * 3600;

  public boolean has(Option option) {
    return options.containsKey(option);
  }

  List<String> values(Option option) {
    return options.getOrDefault(option, List.of());
  }

  @Nullable String value(Option option) {
    return has(option) ? values(option).get(0) : null;
  }

  int threads() throws UsageException {
    String text = value(Option.THREADS);
    if (text == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    int count = wholeNumber(text);
    if (count < 1 || count > MAX_THREADS) {
      throw new UsageException("cli.usage.threads", text, MAX_THREADS);
    }
    return count;
  }

  /** 0 unless it has one to nine digits. The first regular expression would slow a short run. */
  private static int wholeNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9' || i == MAX_DIGITS) {
        return 0;
      }
    }
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  /** Null leaves the choice to each program. */
  @Nullable Schedule schedule() throws UsageException {
    return ScheduleChoice.named(value(Option.SCHEDULE));
  }

  /** The numbers of processors to simulate; none without the option. */
  List<Integer> processors() throws UsageException {
    String text = value(Option.PROCESSORS);
    if (text == null) {
      return List.of();
    }
    if (!has(Option.PROFILE)) {
      throw new UsageException("cli.usage.processors.alone");
    }
    List<String> counts = List.of(text.strip().split("[, ] *", -1));
    if (!counts.stream().allMatch(count -> count.matches("[1-9]\\d{0,8}"))) {
      throw new UsageException("cli.usage.processors", text);
    }
    return counts.stream().map(Integer::valueOf).distinct().toList();
  }

  Limits limits(Limits byDefault) throws UsageException {
    String text = value(Option.TIMEOUT);
    if (text == null) {
      return byDefault;
    }
    double seconds = text.matches("\\d*[.,]?\\d+") ? Double.parseDouble(text.replace(',', '.')) : 0;
    if (seconds <= 0) {
      throw new UsageException("cli.usage.timeout", text);
    }
    return Limits.ofTime(
        Duration.ofMillis((long) Math.ceil(Math.min(seconds, MAX_SECONDS) * 1000)));
  }

  /** The limits of one request or example among many, which must not hold up the rest. */
  Limits limitsOfEach() throws UsageException {
    return limits(Limits.ofTime(Duration.ofSeconds(10)));
  }

  @Nullable Charset encoding() throws UsageException {
    return charset(Option.ENCODING);
  }

  DataEncoding dataEncoding(Terminal terminal) throws UsageException {
    Charset named = charset(Option.DATA_ENCODING);
    if (named != null && has(Option.BYTES)) {
      throw new UsageException("data.usage.bytes");
    }
    if (named != null && !named.canEncode()) {
      throw new UsageException("cli.usage.encoding", named.name());
    }
    return new DataEncoding(terminal, named);
  }

  /** The host of a program that the user runs. */
  Host host(Terminal terminal) throws UsageException {
    return Hosts.of(terminal, limits(Limits.NONE), threads(), passed, dataEncoding(terminal));
  }

  @Nullable Charset charset(Option option) throws UsageException {
    String name = value(option);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException("cli.usage.encoding", String.valueOf(name));
    }
  }

  Loader loader(Languages languages) throws UsageException {
    if (has(Option.BYTES) && has(Option.ENCODING)) {
      throw new UsageException("cli.usage.bytes-and-encoding");
    }
    String texts = value(Option.TEXTS);
    return new Loader(
        languages,
        encoding(),
        has(Option.BYTES),
        texts == null ? List.of() : EditorText.read(texts));
  }

  /** The one program that the operands form, under the schedule that was asked for. */
  LoadedProgram program(Languages languages) throws UsageException {
    if (operands.isEmpty()) {
      throw new UsageException("cli.usage.no-file");
    }
    return loader(languages).together(operands, null).under(schedule());
  }

  @Nullable Language language(Languages languages) throws UsageException {
    String id = value(Option.LANG);
    return id == null ? null : language(languages, id);
  }

  static Language language(Languages languages, String id) throws UsageException {
    Optional<Language> language = languages.byId(id);
    if (language.isEmpty()) {
      throw new UsageException("cli.unknown-language", id, languages.describe(Frontend::id));
    }
    return language.get();
  }
}
