package tetra.server.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.text.Location;
import tetra.server.graph.Drawing;
import tetra.server.graph.FunctionGraph;
import tetra.server.graph.GraphException;
import tetra.server.graph.Measurement;
import tetra.server.live.InlineEvaluator;
import tetra.server.live.InlineSettings;
import tetra.server.live.SelectedCalls;
import tetra.server.live.ShownCall;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.lsp.sync.ValueWait;
import tetra.server.program.Uris;
import tetra.server.workspace.Analysis;

/** {@code tetra.graph}, and {@code tetra.showGraph} for an editor with no panel of its own. */
public final class GraphCommands {
  private final Services services;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;
  private final OutputFiles files = new OutputFiles("tetra-graph-", ".svg");

  public GraphCommands(Services services, Publisher background) {
    this.evaluator = background.evaluator();
    this.wait = ValueWait.ofCountingCommand(services, background);
    this.services = services;
  }

  CompletableFuture<?> graph(Invocation call) {
    return whenReady(call, this::describe);
  }

  /** Without an argument, the graph shows the selected call, which must first be known. */
  private CompletableFuture<?> whenReady(
      Invocation call, Function<Invocation, CompletableFuture<?>> command) {
    return argumentOf(call).isPresent() ? command.apply(call) : wait.then(call, command);
  }

  private static Optional<String> argumentOf(Invocation call) {
    return call.text("arg").filter(text -> !text.isBlank());
  }

  private CompletableFuture<?> describe(Invocation call) {
    String name = nameIn(call);
    FunctionGraph subject = subject(name, call);
    // Only the loop's thread may ask the workspace.
    List<Object> places = new ArrayList<>();
    for (DataflowGraph.Node node : subject.bare().graph().nodes()) {
      places.add(services.wire().location(node.location));
    }
    return draw(
        subject,
        call,
        drawing -> {
          Map<String, Object> reply = new HashMap<>(Map.of("function", name, "places", places));
          reply.put("svg", drawing.svg(services.catalogue()));
          drawing.playback(services.catalogue()).ifPresent(json -> reply.put("playback", json));
          reply.put("hasCall", drawing.run() != null);
          return reply;
        });
  }

  CompletableFuture<?> show(Invocation call) {
    return whenReady(call, ready -> draw(subject(nameIn(ready), ready), ready, this::open));
  }

  /** Deletes the files. */
  public void close() {
    files.deleteAll();
  }

  private Object open(Drawing drawing) {
    try {
      Path file = files.write(drawing.svg(services.catalogue()));
      Client client = services.client();
      Message saved = Message.of("graph.saved", file.toString());
      client.showRendered(Uris.of(file), () -> client.show(MessageType.Info, saved));
      return Map.of("uri", Uris.of(file));
    } catch (IOException e) {
      Message reason = Message.of("graph.unsaved", String.valueOf(e.getMessage()));
      throw services.connection().refusal(ResponseErrorCode.RequestFailed, reason);
    }
  }

  /** An example is evaluated unasked, and so only where inline evaluation is on. */
  private CompletableFuture<?> draw(
      FunctionGraph subject, Invocation call, Function<Drawing, Object> reply) {
    Analysis file = call.file();
    Optional<String> argument = argumentOf(call);
    InlineSettings inline = services.settings().inline();
    Cancellation cancellation = new Cancellation();
    Limits limits = argument.isPresent() ? EvaluateCommands.limits(services) : inline.budget();
    Optional<Language> other = underOtherSchedule(call);
    Measurement.Setting setting =
        new Measurement.Setting(
            other.orElse(file.language()), file.program(), limits, cancellation);
    // Another schedule makes its calls in another order, so the selected one cannot be found.
    Supplier<Drawing> unasked =
        inSelectedCall(subject, file, cancellation)
            .filter(unused -> other.isEmpty())
            .orElse(() -> inline.enabled() ? subject.inExample(setting) : subject.bare());
    return BackgroundJob.quietly(
        cancellation,
        () -> {
          Drawing drawing =
              argument.map(text -> subject.calledOn(text, setting)).orElseGet(unasked);
          return cancellation.isRequested() ? Map.of() : reply.apply(drawing);
        });
  }

  /** Empty unless the request names a schedule that is not the file's own. */
  private Optional<Language> underOtherSchedule(Invocation call) {
    Analysis file = call.file();
    return call.text("schedule")
        .map(name -> Schedule.parse(name).orElseThrow(() -> invalid(Schedule.unknown(name))))
        .flatMap(
            schedule ->
                file.language()
                    .capability(Schedules.class)
                    .filter(schedules -> !schedules.scheduleOf(file.program()).equals(schedule))
                    .map(schedules -> schedules.under(schedule)));
  }

  /** Of several overloads, one whose call is not the first decides which example is shown. */
  private Optional<Supplier<Drawing>> inSelectedCall(
      FunctionGraph subject, Analysis file, Cancellation cancellation) {
    SelectedCalls calls = evaluator.valuesOf(file).calls();
    List<ShownCall> overloads =
        subject.definitions().stream().flatMap(name -> calls.of(name).stream()).toList();
    ShownCall shown =
        overloads.stream().max(Comparator.comparingLong(ShownCall::index)).orElse(null);
    if (shown == null) {
      return Optional.empty();
    }
    Map<Location, Long> indexes = new HashMap<>();
    subject.definitions().forEach(name -> indexes.put(name, 1L));
    overloads.stream()
        .filter(each -> each.file().equals(shown.file()) && each.example().equals(shown.example()))
        .forEach(each -> indexes.put(each.function(), each.index()));
    // Metering is slow, and a late call takes long to reach.
    Limits limits =
        shown.index() > 1
            ? EvaluateCommands.limits(services)
            : services.settings().inline().budget();
    Analysis home = shown.file();
    Measurement.Setting setting =
        new Measurement.Setting(home.language(), home.program(), limits, cancellation);
    Location example = home.source().at(shown.example().expression());
    Message caption = shown.title(calls.count(shown));
    return Optional.of(() -> subject.inCall(example, indexes, caption, setting));
  }

  private String nameIn(Invocation call) {
    Analysis file = call.file();
    return call.text("function")
        .or(
            () ->
                call.offset("position")
                    .flatMap(at -> FunctionGraph.around(file.program(), file.model(), at)))
        .orElseThrow(() -> invalid(Message.of("graph.no-function.here")));
  }

  private FunctionGraph subject(String name, Invocation call) {
    try {
      return FunctionGraph.named(name, call.file().program(), call.file().source());
    } catch (GraphException e) {
      throw invalid(e.reason());
    }
  }

  private RuntimeException invalid(Message reason) {
    return services.connection().refusal(ResponseErrorCode.InvalidParams, reason);
  }
}
