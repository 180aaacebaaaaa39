package tetra.server.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Message;
import tetra.parser.model.capability.DataflowGraph;
import tetra.server.graph.Drawing;
import tetra.server.graph.FunctionGraph;
import tetra.server.graph.GraphException;
import tetra.server.graph.Measurement;
import tetra.server.live.InlineSettings;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.sync.Services;
import tetra.server.program.Uris;
import tetra.server.workspace.Analysis;

/** {@code tetra.graph}, and {@code tetra.showGraph} for an editor with no panel of its own. */
public final class GraphCommands {
  private final Services services;
  private final OutputFiles files = new OutputFiles("tetra-graph-", ".svg");

  public GraphCommands(Services services) {
    this.services = services;
  }

  CompletableFuture<?> graph(Invocation call) {
    String name = nameIn(call);
    FunctionGraph subject = subject(name, call);
    // Only the loop's thread may ask the workspace.
    List<Object> places = new ArrayList<>();
    for (DataflowGraph.Node node : subject.bare().graph().nodes()) {
      places.add(services.wire().location(node.location));
    }
    return draw(subject, call, svg -> Map.of("svg", svg, "function", name, "places", places));
  }

  CompletableFuture<?> show(Invocation call) {
    return draw(subject(nameIn(call), call), call, this::open);
  }

  /** Deletes the files. */
  public void close() {
    files.deleteAll();
  }

  private Object open(String svg) {
    try {
      Path file = files.write(svg);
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
      FunctionGraph subject, Invocation call, Function<String, Object> reply) {
    Analysis file = call.file();
    Optional<String> argument = call.text("arg").filter(text -> !text.isBlank());
    InlineSettings inline = services.settings().inline();
    Cancellation cancellation = new Cancellation();
    Limits limits = argument.isPresent() ? EvaluateCommands.limits(services) : inline.budget();
    Measurement.Setting setting =
        new Measurement.Setting(file.language(), file.program(), limits, cancellation);
    return BackgroundJob.quietly(
        cancellation,
        () -> {
          Drawing drawing =
              argument
                  .map(text -> subject.calledOn(text, setting))
                  .orElseGet(() -> inline.enabled() ? subject.inExample(setting) : subject.bare());
          return cancellation.isRequested()
              ? Map.of()
              : reply.apply(drawing.svg(services.catalogue()));
        });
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
