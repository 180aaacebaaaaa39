package tetra.server.dap;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Type;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.debug.RefusedException;
import tetra.server.protocol.MessageStream;
import tetra.server.protocol.PlainText;

/** Gives each of the client's requests exactly one response, in turn, and sends the events. */
final class Connection {
  private final MessageStream stream;
  private final Catalogue catalogue;
  private final Map<String, JsonRpcMethod> methods =
      ServiceEndpoints.getSupportedMethods(IDebugProtocolServer.class);
  private final Gson gson =
      new DebugMessageJsonHandler(
              methods, builder -> builder.registerTypeAdapterFactory(new LenientValues()))
          .getGson();

  /** By command, since each is asked at most once. */
  private final Map<String, CompletableFuture<@Nullable Void>> asked = new ConcurrentHashMap<>();

  private int lastSequence;

  Connection(MessageStream stream, Catalogue catalogue) {
    this.stream = stream;
    this.catalogue = catalogue;
  }

  IDebugProtocolClient client() {
    return ServiceEndpoints.toServiceObject(new EventSender(), IDebugProtocolClient.class);
  }

  /** Serves requests until the input ends. Other messages need no answer. */
  void listen(Adapter adapter) {
    Endpoint handlers = ServiceEndpoints.toEndpoint(adapter);
    stream.listen(
        received -> {
          if (received instanceof JsonObject message && isRequest(message)) {
            send("response", respond(handlers, message));
            adapter.followUp();
          } else if (received instanceof JsonObject response) {
            settle(response);
          }
        });
  }

  private void settle(JsonObject response) {
    CompletableFuture<@Nullable Void> outcome = asked.remove(text(response.get("command")));
    if (outcome != null && text(response.get("success")).equals("true")) {
      outcome.complete(null);
    } else if (outcome != null) {
      outcome.cancel(false);
    }
  }

  private static boolean isRequest(JsonObject message) {
    String type = text(message.get("type"));
    return type.equals("request") || (message.has("command") && !type.equals("response"));
  }

  private static String text(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive primitive ? primitive.getAsString() : "";
  }

  private JsonObject respond(Endpoint handlers, JsonObject request) {
    String command = text(request.get("command"));
    JsonObject response = new JsonObject();
    response.add(
        "request_seq",
        request.get("seq") instanceof JsonPrimitive seq ? seq : new JsonPrimitive(0));
    response.addProperty("command", command);
    try {
      Object body = handlers.request(command, arguments(command, request.get("arguments"))).join();
      if (body != null) {
        response.add("body", gson.toJsonTree(body));
      }
      response.addProperty("success", true);
    } catch (RuntimeException | Error thrown) {
      response.addProperty("success", false);
      response.addProperty("message", PlainText.message(catalogue.text(reasonOf(thrown))));
    }
    return response;
  }

  /** Arguments that are not an object count as an empty one. */
  private @Nullable Object arguments(String command, @Nullable JsonElement given) {
    JsonRpcMethod method = methods.get(command);
    if (method == null) {
      throw new UnsupportedOperationException();
    }
    Type[] types = method.getParameterTypes();
    return types.length == 0
        ? null
        : gson.fromJson(given instanceof JsonObject ? given : new JsonObject(), types[0]);
  }

  private static Message reasonOf(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof RefusedException refused) {
      return refused.reason();
    }
    return cause instanceof UnsupportedOperationException
        ? Message.of("debug.unsupported")
        : Message.of("protocol.fault", cause.toString());
  }

  private synchronized void send(String type, JsonObject content) {
    JsonObject message = new JsonObject();
    message.addProperty("type", type);
    message.addProperty("seq", ++lastSequence);
    message.asMap().putAll(content.asMap());
    stream.send(inAscii(message.toString()));
  }

  /**
   * IntelliJ's client decodes messages in the console's encoding, and finds their ends by counting
   * braces. So strings carry neither braces nor anything beyond ASCII unescaped.
   */
  private static String inAscii(String json) {
    StringBuilder written = new StringBuilder(json.length());
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (inString && (c == '{' || c == '}' || c > '~')) {
        written.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        written.append(c);
      }
      inString ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
    }
    return written.toString();
  }

  private final class EventSender implements Endpoint {
    @Override
    public void notify(String name, @Nullable Object body) {
      JsonObject event = new JsonObject();
      event.addProperty("event", name);
      if (body != null) {
        event.add("body", gson.toJsonTree(body));
      }
      send("event", event);
    }

    @Override
    public CompletableFuture<?> request(String command, @Nullable Object arguments) {
      JsonObject request = new JsonObject();
      request.addProperty("command", command);
      request.add("arguments", gson.toJsonTree(arguments));
      CompletableFuture<@Nullable Void> outcome = new CompletableFuture<>();
      asked.put(command, outcome);
      send("request", request);
      return outcome;
    }
  }
}
