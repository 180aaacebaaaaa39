package tetra.server.lsp.rpc;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.protocol.MessageStream;
import tetra.server.protocol.PlainText;

/**
 * Routes the client's messages to handlers, which run on the {@link EventLoop}, and gives every
 * request exactly one response. A table of methods starts faster than LSP4J's service interfaces,
 * which load every type of the protocol.
 */
public final class Connection {
  private final MessageStream stream;
  private final Catalogue catalogue;
  private final EventLoop loop = new EventLoop(this::report);
  private final Map<String, Function<Params, CompletableFuture<?>>> requests = new HashMap<>();
  private final Map<String, Consumer<Params>> notifications = new HashMap<>();

  /** The client's requests that have no response yet, by the JSON of their ids. */
  private final Map<String, CompletableFuture<?>> unanswered = new ConcurrentHashMap<>();

  /** The server's requests that have no response yet, by their ids. */
  private final Map<String, CompletableFuture<Json>> asked = new ConcurrentHashMap<>();

  private final AtomicInteger ids = new AtomicInteger();
  private final Gson gson =
      new MessageJsonHandler(
              Map.of(),
              builder ->
                  builder
                      .disableHtmlEscaping()
                      .registerTypeAdapter(Verbatim.class, new VerbatimAdapter()))
          .getGson();

  private Phase phase = Phase.STARTING;

  /** Where the conversation stands. */
  public enum Phase {
    STARTING,
    SERVING,
    SHUT_DOWN
  }

  /** A result that goes out exactly as it is, with its null members. */
  public record Verbatim(JsonElement json) {}

  public Connection(MessageStream stream, Catalogue catalogue) {
    this.stream = stream;
    this.catalogue = catalogue;
  }

  public EventLoop loop() {
    return loop;
  }

  void send(String method, Object params) {
    write("\"method\":\"" + method + "\",\"params\":" + gson.toJson(params));
  }

  /** Sends a request to the client. The future fails if the client refuses it. */
  CompletableFuture<Json> ask(String method, @Nullable Object params) {
    String id = Integer.toString(ids.incrementAndGet());
    CompletableFuture<Json> answer = new CompletableFuture<>();
    asked.put(id, answer);
    String given = params == null ? "" : ",\"params\":" + gson.toJson(params);
    write("\"id\":\"" + id + "\",\"method\":\"" + method + "\"" + given);
    return answer;
  }

  private void write(String members) {
    stream.send("{\"jsonrpc\":\"2.0\"," + members + "}");
  }

  public JsonElement toJson(Object value) {
    return gson.toJsonTree(value);
  }

  public Phase phase() {
    return phase;
  }

  public void enter(Phase next) {
    phase = next;
  }

  public void onRequest(String method, Function<Params, @Nullable Object> handler) {
    onSlowRequest(method, params -> CompletableFuture.completedFuture(handler.apply(params)));
  }

  /** If the client cancels the request, the handler's future is cancelled. */
  public void onSlowRequest(String method, Function<Params, CompletableFuture<?>> handler) {
    requests.put(method, handler);
  }

  public void onNotification(String method, Consumer<Params> handler) {
    notifications.put(method, handler);
  }

  /** Reads messages until the input ends. */
  public void listen() {
    stream.listen(this::receive);
  }

  public ResponseErrorException refusal(ResponseErrorCode code, Message reason) {
    String text = PlainText.message(catalogue.text(reason));
    return new ResponseErrorException(new ResponseError(code, text, null));
  }

  /** Runs on the reader's thread, so it leaves the work to the loop. */
  private void receive(JsonElement received) {
    if (!(received instanceof JsonObject message)) {
      boolean parsed = !received.isJsonNull();
      reject(
          JsonNull.INSTANCE,
          parsed ? ResponseErrorCode.InvalidRequest : ResponseErrorCode.ParseError);
      return;
    }
    JsonElement id = message.get("id") instanceof JsonPrimitive given ? given : JsonNull.INSTANCE;
    String method = Json.of(message.get("method")).text().orElse(null);
    JsonElement params = message.get("params");
    if (params instanceof JsonArray byPosition && byPosition.size() == 1) {
      params = byPosition.get(0);
    }
    Params given = new Params(Json.of(params));
    if (method == null) {
      takeResponse(id, message);
    } else if (message.has("id") && !(id.isJsonNull() && notifications.containsKey(method))) {
      takeRequest(id, method, given);
    } else if (method.equals("$/cancelRequest")) {
      if (given.at("id").element() instanceof JsonPrimitive cancelled) {
        Optional.ofNullable(unanswered.get(cancelled.toString()))
            .ifPresent(answer -> answer.cancel(false));
      }
    } else {
      loop.execute(() -> takeNotification(method, given));
    }
  }

  private void takeResponse(JsonElement id, JsonObject message) {
    CompletableFuture<Json> answer =
        id.isJsonNull() || message.has("method") ? null : asked.remove(id.getAsString());
    if (answer == null) {
      if (!message.has("result") && !message.has("error")) {
        reject(id, ResponseErrorCode.InvalidRequest);
      }
    } else if (Json.of(message.get("error")).isPresent()) {
      answer.cancel(false);
    } else {
      answer.complete(Json.of(message.get("result")));
    }
  }

  private void takeNotification(String method, Params params) {
    Consumer<Params> handler = notifications.get(method);
    if (handler != null && (phase == Phase.SERVING || method.equals("exit"))) {
      try {
        handler.accept(params);
      } catch (Params.Missing missing) {
        throw invalid(method, missing);
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are passed on.
  private void takeRequest(JsonElement id, String method, Params params) {
    CompletableFuture<Object> answer = new CompletableFuture<>();
    unanswered.put(id.toString(), answer);
    answer
        .thenApply(result -> "\"result\":" + gson.toJson(result))
        .exceptionally(thrown -> "\"error\":" + gson.toJson(errorOf(method, thrown)))
        .thenAccept(
            outcome -> {
              unanswered.remove(id.toString(), answer);
              write("\"id\":" + id + "," + outcome);
            });
    loop.execute(() -> answer(method, params, answer));
  }

  private void reject(JsonElement id, ResponseErrorCode code) {
    ResponseError error = refusal(code, Message.of("protocol.message")).getResponseError();
    write("\"id\":" + id + ",\"error\":" + gson.toJson(error));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are passed on.
  private void answer(String method, Params params, CompletableFuture<Object> answer) {
    if (answer.isCancelled()) {
      return;
    }
    try {
      CompletableFuture<?> work = dispatch(method, params);
      work.whenComplete(
          (result, thrown) -> {
            if (thrown == null) {
              answer.complete(result);
            } else {
              answer.completeExceptionally(thrown);
            }
          });
      answer.whenComplete((result, thrown) -> work.cancel(false));
    } catch (RuntimeException | Error thrown) {
      answer.completeExceptionally(thrown);
    }
  }

  private CompletableFuture<?> dispatch(String method, Params params) {
    boolean initialize = method.equals("initialize");
    if (phase == Phase.STARTING && !initialize) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, Message.of("protocol.early", method));
    }
    if (phase == Phase.SHUT_DOWN || (phase == Phase.SERVING && initialize)) {
      throw refusal(ResponseErrorCode.InvalidRequest, Message.of("protocol.late", method));
    }
    Function<Params, CompletableFuture<?>> handler = requests.get(method);
    if (handler == null) {
      throw refusal(ResponseErrorCode.MethodNotFound, Message.of("protocol.method", method));
    }
    return handler.apply(params);
  }

  private ResponseErrorException invalid(String method, Params.Missing missing) {
    return refusal(
        ResponseErrorCode.InvalidParams,
        Message.of("protocol.parameters", method, String.valueOf(missing.getMessage())));
  }

  private ResponseError errorOf(String method, Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException
            ? Objects.requireNonNullElse(thrown.getCause(), thrown)
            : thrown;
    ResponseErrorException error;
    if (cause instanceof ResponseErrorException refusal) {
      error = refusal;
    } else if (cause instanceof Params.Missing missing) {
      error = invalid(method, missing);
    } else if (cause instanceof CancellationException) {
      error = refusal(ResponseErrorCode.RequestCancelled, Message.of("protocol.cancelled", method));
    } else {
      report(cause);
      error =
          refusal(ResponseErrorCode.InternalError, Message.of("protocol.fault", cause.toString()));
    }
    return error.getResponseError();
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
