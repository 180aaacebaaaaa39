package tetra.server.lsp.command;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Excerpt;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Truncation;
import tetra.server.live.Evaluation;
import tetra.server.live.EvaluationInCall;
import tetra.server.live.InlineEvaluator;
import tetra.server.live.ShownCall;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.lsp.sync.ValueWait;
import tetra.server.reply.Reply;
import tetra.server.workspace.Analysis;

/** {@code tetra.evaluate} and {@code tetra.examples}: evaluation on request, without effects. */
final class EvaluateCommands {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final int SHOWN_LENGTH = 1_000;

  private final Services services;
  private final Client client;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;

  EvaluateCommands(Services services, Publisher background) {
    this.evaluator = background.evaluator();
    this.wait = ValueWait.ofCommand(services, background);
    this.services = services;
    this.client = services.client();
  }

  CompletableFuture<?> evaluate(Invocation call) {
    return call.text("expr").isEmpty() && isInDefinition(call)
        ? wait.then(call, ready -> evaluate(ready, selectedCall(ready)))
        : evaluate(call, null);
  }

  /** Whether the range is a part of some definition's code, and so may use local names. */
  private static boolean isInDefinition(Invocation call) {
    FileModel model = call.file().model();
    return call.range()
        .filter(range -> model.outline().stream().anyMatch(each -> each.extent().encloses(range)))
        .filter(
            range ->
                model.examples().stream()
                    .noneMatch(each -> each.inComment() && each.extent().encloses(range)))
        .isPresent();
  }

  private @Nullable ShownCall selectedCall(Invocation call) {
    return call.range().flatMap(evaluator.valuesOf(call.file()).calls()::around).orElse(null);
  }

  private CompletableFuture<?> evaluate(Invocation call, @Nullable ShownCall within) {
    Location text = expressionOf(services, call);
    Limits limits = limits(services);
    Cancellation cancellation = new Cancellation();
    Message title = Message.of("editor.evaluating", Truncation.line(text.text().strip()));
    return BackgroundJob.start(
        client,
        call,
        title,
        cancellation,
        () ->
            Optional.ofNullable(within)
                .flatMap(shown -> EvaluationInCall.of(shown, text, limits, cancellation))
                .orElseGet(
                    () -> Evaluation.of(call.file(), text, limits, cancellation, null).reply()),
        reply -> {
          if (call.argument().at("show").isTrue()) {
            show(text, reply);
          }
          return reply.toJson(services.catalogue());
        });
  }

  /** The text that the argument gives as {@code expr} or as {@code range}. */
  static Location expressionOf(Services services, Invocation call) {
    return call.text("expr")
        .map(expr -> Source.withoutFile("<expr>", expr).whole())
        .or(() -> call.range().map(call.file().source()::at))
        .orElseThrow(
            () ->
                services
                    .connection()
                    .refusal(ResponseErrorCode.InvalidParams, Message.of("protocol.expression")));
  }

  CompletableFuture<?> examples(Invocation call) {
    Analysis file = call.file();
    List<Example> examples = file.model().examples().stream().filter(Example::inComment).toList();
    if (!call.argument().at("run").isTrue()) {
      return CompletableFuture.completedFuture(
          examples.stream().map(example -> describe(file.source(), example)).toList());
    }
    Limits limits = limits(services);
    Cancellation cancellation = new Cancellation();
    return BackgroundJob.start(
        client,
        call,
        Message.of("editor.testing", file.source().name()),
        cancellation,
        () -> examples.stream().map(example -> run(file, example, limits, cancellation)).toList());
  }

  /** An example that the user cancelled before its turn has no reply. */
  private Map<String, Object> run(
      Analysis file, Example example, Limits limits, Cancellation cancellation) {
    Source source = file.source();
    Map<String, Object> described = describe(source, example);
    if (!cancellation.isRequested()) {
      Evaluation evaluation =
          Evaluation.of(file, source.at(example.expression()), limits, cancellation, null);
      described.put("reply", evaluation.reply().toJson(services.catalogue()));
      if (example.expected() != null) {
        described.put("passed", evaluation.confirms(example, source));
      }
    }
    return described;
  }

  private static Map<String, Object> describe(Source source, Example example) {
    Map<String, Object> described = new LinkedHashMap<>();
    described.put("range", Conversions.range(source, example.extent()));
    described.put("expr", source.text(example.expression()));
    if (example.expected() != null) {
      described.put("expected", source.text(example.expected()));
    }
    return described;
  }

  /** As generous as unasked evaluation at least, and as thrifty with the server's memory. */
  static Limits limits(Services services) {
    Limits budget = services.settings().inline().budget();
    Duration time = Objects.requireNonNullElse(budget.time(), TIME_LIMIT);
    return new Limits(time.compareTo(TIME_LIMIT) > 0 ? time : TIME_LIMIT, budget.memoryBytes());
  }

  private void show(Location text, Reply reply) {
    String expression = Truncation.line(text.text().strip());
    Excerpt value = reply.value();
    if (value == null) {
      reply.diagnostics().stream()
          .findFirst()
          .map(reason -> Message.of("editor.result.none", expression, reason.message()))
          .ifPresent(message -> client.show(MessageType.Warning, message));
      return;
    }
    String shown = Truncation.upTo(value.marked(), SHOWN_LENGTH);
    String printed = Truncation.upTo(reply.output().marked().strip(), SHOWN_LENGTH);
    String key = printed.isEmpty() ? "editor.result" : "editor.result.printed";
    client.show(MessageType.Info, Message.of(key, expression, shown, printed));
  }
}
