package tetra.server.lsp.command;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tetra.parser.message.Message;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.rpc.Json;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.rpc.Progress;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.workspace.Analysis;

/** {@code workspace/executeCommand}: finds the command and the file that it is about. */
public final class Commands {
  public static final String EVALUATE = "tetra.evaluate";
  public static final String SELECT_CALL = "tetra.selectCall";
  public static final String MOVE_CALL = "tetra.moveCall";
  public static final String RUN = "tetra.run";
  public static final String OPEN_PICTURE = "tetra.openPicture";
  public static final String TRACE = "tetra.trace";
  public static final String DEBUG = "tetra.debug";
  public static final String SHOW_GRAPH = "tetra.showGraph";
  public static final String SHOW_OVERLOADS = "tetra.showOverloads";

  private final Services services;
  private final ProgramCommands program;
  private final TraceCommand traces;
  private final Map<String, Function<Invocation, CompletableFuture<?>>> commands = new TreeMap<>();

  public Commands(
      Services services,
      Publisher background,
      RunCommand run,
      PictureCommands pictures,
      GraphCommands graphs) {
    this.services = services;
    EvaluateCommands evaluation = new EvaluateCommands(services, background);
    CallCommands calls = new CallCommands(services, background);
    program = new ProgramCommands(services);
    commands.put(EVALUATE, evaluation::evaluate);
    commands.put("tetra.examples", evaluation::examples);
    commands.put(
        "tetra.encoding", call -> CompletableFuture.completedFuture(FileCommands.encoding(call)));
    commands.put(
        "tetra.errors",
        call -> CompletableFuture.completedFuture(FileCommands.errors(call, services.client())));
    commands.put("tetra.calls", calls::list);
    commands.put(SELECT_CALL, calls::select);
    commands.put(MOVE_CALL, calls::move);
    commands.put("tetra.callAt", calls::at);
    commands.put("tetra.findCalls", calls::find);
    commands.put("tetra.unreached", calls::unreached);
    commands.put(RUN, run::run);
    traces = new TraceCommand(services, run);
    commands.put(TRACE, traces::trace);
    commands.put("tetra.graph", graphs::graph);
    commands.put(SHOW_GRAPH, graphs::show);
    commands.put("tetra.pictures", pictures::pictures);
    commands.put(OPEN_PICTURE, pictures::open);
    commands.put(DEBUG, call -> CompletableFuture.completedFuture(program.debug(call)));
    commands.put(
        "tetra.overloads", call -> CompletableFuture.completedFuture(program.overloads(call)));
    commands.put(
        SHOW_OVERLOADS, call -> CompletableFuture.completedFuture(program.showOverloads(call)));
    commands.put(
        "tetra.functions", call -> CompletableFuture.completedFuture(program.functions(call)));
  }

  private List<String> names() {
    return List.copyOf(commands.keySet());
  }

  /** Without those that the client performs itself, which LSP4IJ would otherwise send here. */
  public List<String> offered() {
    return names().stream().filter(name -> !services.client().performs(name)).toList();
  }

  /** Deletes the pages that were shown. */
  public void close() {
    program.close();
    traces.close();
  }

  public void register(Connection connection) {
    connection.onSlowRequest("workspace/executeCommand", this::execute);
  }

  private CompletableFuture<?> execute(Params params) {
    String name = params.text("command");
    Function<Invocation, CompletableFuture<?>> command = commands.get(name);
    if (command == null) {
      throw invalid(Message.of("protocol.command", name, String.join(", ", names())));
    }
    Json argument = params.at("arguments").items().stream().findFirst().orElse(new Json(null));
    String uri =
        argument.at("uri").text().orElseThrow(() -> invalid(Message.of("protocol.uri", name)));
    Analysis file =
        services
            .workspace()
            .analysis(uri)
            .orElseThrow(() -> invalid(Message.of("protocol.file", uri)));
    return command.apply(
        new Invocation(file, argument, Progress.token(params.at("workDoneToken")).orElse(null)));
  }

  private ResponseErrorException invalid(Message reason) {
    return services.connection().refusal(ResponseErrorCode.InvalidParams, reason);
  }
}
