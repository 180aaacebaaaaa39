package tetra.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;

/**
 * Routes the client's messages to handlers, which run on the {@link Loop}. A table of methods
 * starts faster than LSP4J's service interfaces, which load every type of the protocol.
 */
final class Connection {
  private final Catalogue catalogue;
  private final Loop loop = new Loop(this::report);
  private final Map<String, JsonRpcMethod> methods = new ConcurrentHashMap<>();
  private final Map<String, Function<@Nullable Object, CompletableFuture<?>>> requests =
      new HashMap<>();
  private final Map<String, Consumer<@Nullable Object>> notifications = new HashMap<>();
  private final MessageJsonHandler json;
  private final RemoteEndpoint remote;

  /** Held here, because the logging system forgets a logger that nothing refers to. */
  private final Logger endpointLog = Logger.getLogger(RemoteEndpoint.class.getName());

  private Phase phase = Phase.STARTING;

  /** Where the conversation stands. */
  enum Phase {
    STARTING,
    SERVING,
    SHUT_DOWN
  }

  /** A result that goes out exactly as it is, with its null members. */
  record Verbatim(JsonElement json) {}

  Connection(OutputStream out, Catalogue catalogue) {
    this.catalogue = catalogue;
    json =
        new MessageJsonHandler(
            methods,
            gson ->
                gson.disableHtmlEscaping()
                    .registerTypeAdapter(Verbatim.class, new VerbatimAdapter()));
    remote = new RemoteEndpoint(new StreamMessageConsumer(out, json), new Inbox(), this::errorOf);
    json.setMethodProvider(remote);
    // A cancellation that crosses the answer is everyday traffic, though LSP4J warns of it.
    endpointLog.setFilter(
        entry -> !String.valueOf(entry.getMessage()).startsWith("Unmatched cancel"));
  }

  Loop loop() {
    return loop;
  }

  void send(String method, Object params) {
    remote.notify(method, params);
  }

  /** Sends a request to the client. */
  CompletableFuture<Json> ask(String method, @Nullable Object params) {
    // LSP4J drops a result whose type it was not told.
    methods.putIfAbsent(method, JsonRpcMethod.request(method, JsonElement.class));
    return remote.request(method, params).thenApply(Json::of);
  }

  JsonElement toJson(Object value) {
    return json.getGson().toJsonTree(value);
  }

  Phase phase() {
    return phase;
  }

  void enter(Phase next) {
    phase = next;
  }

  <P> void onRequest(String method, Class<P> type, Function<P, @Nullable Object> handler) {
    onSlowRequest(method, type, params -> CompletableFuture.completedFuture(handler.apply(params)));
  }

  /** If the client cancels the request, the handler's future is cancelled. */
  <P> void onSlowRequest(String method, Class<P> type, Function<P, CompletableFuture<?>> handler) {
    methods.put(method, JsonRpcMethod.request(method, Object.class, type));
    requests.put(method, params -> handler.apply(checked(method, type, params)));
  }

  <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    methods.put(method, JsonRpcMethod.notification(method, type));
    notifications.put(method, params -> handler.accept(checked(method, type, params)));
  }

  /** Reads messages until the input ends. */
  void listen(InputStream in) {
    try (StreamMessageProducer producer = new StreamMessageProducer(in, json, remote)) {
      producer.listen(new ReflectiveMessageValidator(remote));
    }
  }

  ResponseErrorException refusal(ResponseErrorCode code, Message reason) {
    return new ResponseErrorException(new ResponseError(code, catalogue.text(reason), null));
  }

  private <P> P checked(String method, Class<P> type, @Nullable Object params) {
    Object given = params == null && type == JsonElement.class ? new JsonObject() : params;
    if (!type.isInstance(given)) {
      throw refusal(ResponseErrorCode.InvalidParams, Message.of("protocol.parameters", method));
    }
    return type.cast(Objects.requireNonNull(given));
  }

  private ResponseError errorOf(Throwable thrown) {
    Throwable cause = thrown instanceof CompletionException ? thrown.getCause() : thrown;
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    Throwable fault = Objects.requireNonNullElse(cause, thrown);
    report(fault);
    return new ResponseError(
        ResponseErrorCode.InternalError, catalogue.text("protocol.fault", fault.toString()), null);
  }

  private void report(Throwable fault) {
    String place =
        Arrays.stream(fault.getStackTrace()).findFirst().map(Object::toString).orElse("");
    String text =
        fault instanceof ResponseErrorException refusal
            ? refusal.getResponseError().getMessage()
            : catalogue.text("protocol.fault.at", fault.toString(), place);
    send("window/logMessage", new MessageParams(MessageType.Error, text));
  }

  private CompletableFuture<?> dispatch(String method, @Nullable Object params) {
    boolean initialize = method.equals("initialize");
    if (phase == Phase.STARTING && !initialize) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, Message.of("protocol.early", method));
    }
    if (phase == Phase.SHUT_DOWN || (phase == Phase.SERVING && initialize)) {
      throw refusal(ResponseErrorCode.InvalidRequest, Message.of("protocol.late", method));
    }
    Function<@Nullable Object, CompletableFuture<?>> handler = requests.get(method);
    if (handler == null) {
      throw refusal(ResponseErrorCode.MethodNotFound, Message.of("protocol.method", method));
    }
    return handler.apply(params);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are passed on.
  private void answer(String method, @Nullable Object params, CompletableFuture<Object> answer) {
    if (answer.isCancelled()) {
      return;
    }
    try {
      CompletableFuture<?> work = dispatch(method, params);
      work.whenComplete(
          (result, thrown) -> {
            if (thrown == null) {
              answer.complete(result);
            } else if (thrown instanceof CancellationException) {
              answer.cancel(false);
            } else {
              answer.completeExceptionally(thrown);
            }
          });
      answer.whenComplete((result, thrown) -> work.cancel(false));
    } catch (RuntimeException | VirtualMachineError thrown) {
      answer.completeExceptionally(thrown);
    }
  }

  /** Runs on the reader's thread, so it only queues. */
  private final class Inbox implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      CompletableFuture<Object> answer = new CompletableFuture<>();
      loop.execute(() -> answer(method, params, answer));
      return answer;
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      loop.execute(
          () -> {
            Consumer<@Nullable Object> handler = notifications.get(method);
            if (handler != null && (phase == Phase.SERVING || method.equals("exit"))) {
              handler.accept(params);
            }
          });
    }
  }

  private static final class VerbatimAdapter extends TypeAdapter<Verbatim> {
    @Override
    public void write(JsonWriter out, Verbatim value) throws IOException {
      out.jsonValue(value.json().toString());
    }

    @Override
    public Verbatim read(JsonReader in) {
      return new Verbatim(JsonParser.parseReader(in));
    }
  }
}
