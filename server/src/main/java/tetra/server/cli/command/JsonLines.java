package tetra.server.cli.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.model.SizeLimit;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.ScheduleChoice;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.reply.Reply;
import tetra.server.source.Decoded;
import tetra.server.source.DecodedInput;
import tetra.server.source.Decoder;

/** {@code tetra eval --jsonl}: every request gets one reply, whatever is wrong with it. */
final class JsonLines {
  private static final int MAX_OUTPUT_BYTES = 1 << 20;
  private static final int MAX_VALUE_LENGTH = 16 << 20;
  private static final int MAX_DIAGNOSTICS = 100;

  private final Languages languages;
  private final Language defaultLanguage;
  private final Limits limits;
  private final int threads;
  private final @Nullable Schedule defaultSchedule;

  JsonLines(
      Languages languages,
      Language defaultLanguage,
      Limits limits,
      int threads,
      @Nullable Schedule defaultSchedule) {
    this.defaultSchedule = defaultSchedule;
    this.languages = languages;
    this.defaultLanguage = defaultLanguage;
    this.limits = limits;
    this.threads = threads;
  }

  /** Requests are independent, so each line that is not UTF-8 has its encoding detected anew. */
  void serve(Terminal terminal, @Nullable Charset named) throws IOException {
    InputStream narrow =
        new DecodedInput(
            terminal.input(), null, DecodedInput.Unmarked.DETECT_WIDE, (doubt, likely) -> {});
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(narrow, StandardCharsets.ISO_8859_1));
    String raw;
    while (!terminal.outputFailed() && (raw = lines.readLine()) != null) {
      Decoded line = Decoder.decodeLine(raw.getBytes(StandardCharsets.ISO_8859_1), named);
      if (!line.text().replace('\uFEFF', ' ').isBlank()) {
        terminal.result(answer(line, terminal.catalogue()));
      }
    }
  }

  private static Reply withDoubt(Reply reply, Decoded line) {
    if (!line.doubtful() && !line.broken()) {
      return reply;
    }
    String key = line.broken() ? "data.request.broken" : "data.request.guessed";
    return reply.with(
        Diagnostic.warning(
            Diagnostic.Kind.SYNTAX, wholeRequest(), Message.of(key, line.charset().name())));
  }

  private static Location wholeRequest() {
    return Source.withoutFile("<request>", "").whole();
  }

  private String answer(Decoded line, Catalogue catalogue) {
    JsonElement id = JsonNull.INSTANCE;
    try {
      JsonObject request = parse(line.text());
      id = request.get("id");
      return replyLine(id, withDoubt(evaluate(request), line), catalogue);
    } catch (UsageException e) {
      return replyLine(
          id, refusal(Outcome.Status.REJECTED, Diagnostic.Kind.SYNTAX, e.reason()), catalogue);
    } catch (RuntimeException | VirtualMachineError e) {
      Outcome.Status status =
          e instanceof OutOfMemoryError ? Outcome.Status.LIMIT : Outcome.Status.FAILED;
      return replyLine(
          id, refusal(status, Diagnostic.Kind.RUNTIME, Terminal.describe(e)), catalogue);
    }
  }

  private Reply evaluate(JsonObject request) throws UsageException {
    String id = string(request, "lang");
    String prelude = string(request, "prelude");
    String expression = string(request, "expr");
    String input = string(request, "stdin");
    if (expression == null) {
      throw new UsageException("cli.request.expr");
    }
    if (SizeLimit.isExceededBy(expression)
        || (prelude != null && SizeLimit.isExceededBy(prelude))) {
      return refusal(Outcome.Status.REJECTED, Diagnostic.Kind.SYNTAX, SizeLimit.reason());
    }
    Schedule schedule = ScheduleChoice.named(string(request, "schedule"));
    Language language =
        ScheduleChoice.apply(
            id == null ? defaultLanguage : Arguments.language(languages, id),
            schedule != null ? schedule : defaultSchedule);
    LoadedProgram loaded =
        LoadedProgram.ofText(language, "<prelude>", prelude == null ? "" : prelude);
    Snippet snippet = loaded.snippet("<expr>", expression);
    Set<Diagnostic> found = new LinkedHashSet<>(loaded.program().diagnostics());
    found.addAll(snippet.diagnostics());
    found.addAll(snippet.blockingErrors());
    List<Diagnostic> errors = Diagnostic.only(Diagnostic.Severity.ERROR, List.copyOf(found));
    if (!errors.isEmpty()) {
      return Reply.rejected(first(errors));
    }
    CapturedWorld world = CapturedWorld.sealed(MAX_OUTPUT_BYTES, input == null ? "" : input);
    Outcome outcome =
        language
            .load(loaded.program())
            .evaluate(snippet, Host.of(world, limits).withThreads(threads));
    return Reply.of(outcome, world.printed(), MAX_VALUE_LENGTH);
  }

  private static List<Diagnostic> first(List<Diagnostic> diagnostics) {
    return diagnostics.subList(0, Math.min(diagnostics.size(), MAX_DIAGNOSTICS));
  }

  private static JsonObject parse(String line) throws UsageException {
    try {
      return JsonParser.parseString(line).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new UsageException("cli.request.json");
    }
  }

  private static @Nullable String string(JsonObject request, String field) throws UsageException {
    JsonElement value = request.get(field);
    if (value == null || value.isJsonNull()) {
      return null;
    }
    if (!value.isJsonPrimitive() || !value.getAsJsonPrimitive().isString()) {
      throw new UsageException("cli.request.field", field);
    }
    return value.getAsString();
  }

  private static Reply refusal(Outcome.Status status, Diagnostic.Kind kind, Message reason) {
    Diagnostic diagnostic = Diagnostic.error(kind, wholeRequest(), reason);
    return new Reply(status, null, new Excerpt("", false), List.of(diagnostic));
  }

  private static String replyLine(@Nullable JsonElement id, Reply reply, Catalogue catalogue) {
    JsonObject json = new JsonObject();
    json.add("id", id);
    reply.toJson(catalogue).asMap().forEach(json::add);
    return json.toString();
  }
}
