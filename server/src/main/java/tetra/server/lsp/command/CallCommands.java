package tetra.server.lsp.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.probe.Frame;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.server.calls.CallRecorder;
import tetra.server.calls.RecordedCall;
import tetra.server.ide.CallMove;
import tetra.server.live.InlineEvaluator;
import tetra.server.live.Replay;
import tetra.server.live.SelectedCalls;
import tetra.server.live.ShownCall;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.rpc.Json;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.lsp.sync.ValueWait;
import tetra.server.workspace.Analysis;

/** The commands that list an example's calls and select among them. */
final class CallCommands {
  private static final int PAGE = 100;
  private static final int LARGEST_PAGE = 1_000;

  private final Services services;
  private final Client client;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;
  private final ValueWait waitForCount;

  CallCommands(Services services, Publisher background) {
    this.services = services;
    this.client = services.client();
    this.evaluator = background.evaluator();
    this.waitForCount = ValueWait.ofCountingCommand(services, background);
    this.wait = ValueWait.ofCommand(services, background);
  }

  /** {@code tetra.calls}. */
  CompletableFuture<?> list(Invocation given) {
    Json parent = given.argument().at("parent");
    long parentId = parent.element() == null || !parent.isPresent() ? 0 : number(given, "parent");
    String function = given.text("function").orElse(null);
    Predicate<Frame> wanted =
        call ->
            (parent.element() == null || call.parent() == parentId)
                && (function == null
                    || function.equals(
                        Objects.requireNonNullElse(call.name(), CallRecorder.UNNAMED)));
    long start = startOf(given);
    int count = countOf(given);
    return wait.then(
        given,
        call ->
            replaying(
                call.file(),
                exampleOf(call),
                replay -> replay.page(wanted, start, count),
                page -> new Connection.Verbatim(toJson(page))));
  }

  /** {@code tetra.findCalls}. */
  CompletableFuture<?> find(Invocation given) {
    String text = given.text("text").orElse("");
    long start = startOf(given);
    int count = countOf(given);
    return wait.then(
        given,
        call -> {
          ShownCall shown =
              evaluator.valuesOf(call.file()).calls().around(positionOf(call)).orElse(null);
          if (shown == null) {
            return CompletableFuture.completedFuture(null);
          }
          List<Long> indexes = new ArrayList<>();
          return replaying(
              shown.file(),
              shown.example(),
              replay -> replay.search(shown.function(), text, start, count, indexes),
              page -> {
                JsonObject json = toJson(page);
                JsonArray calls = json.getAsJsonArray("calls");
                for (int i = 0; i < calls.size(); i++) {
                  calls.get(i).getAsJsonObject().addProperty("index", indexes.get(i));
                }
                return new Connection.Verbatim(json);
              });
        });
  }

  /** {@code tetra.unreached}. */
  CompletableFuture<?> unreached(Invocation given) {
    return waitForCount.then(
        given,
        call ->
            CompletableFuture.completedFuture(
                evaluator.valuesOf(call.file()).calls().unreached().stream()
                    .map(Conversions::range)
                    .toList()));
  }

  /** {@code tetra.selectCall}. */
  CompletableFuture<?> select(Invocation given) {
    boolean reveals = given.argument().at("reveal").isTrue();
    boolean atOrigin = given.argument().at("failure").isTrue();
    long id = atOrigin ? 0 : number(given, "id");
    return wait.then(
        given,
        call ->
            replaying(
                call.file(),
                exampleOf(call),
                replay -> atOrigin ? replay.origin() : replay.withId(id),
                found -> {
                  if (found.isEmpty() && !atOrigin) {
                    throw invalid(Message.of("calls.no-call", Long.toString(id)));
                  }
                  boolean shown = reveals && atOrigin && revealGuilty(call.file(), exampleOf(call));
                  return selected(found, reveals && !shown, Message.of("calls.no-origin"));
                }));
  }

  /** Moves the editor to the expression at which an example went wrong, if there is one. */
  private boolean revealGuilty(Analysis file, Example example) {
    Optional<Location> guilty =
        evaluator.valuesOf(file).results().stream()
            .filter(result -> result.example().equals(example))
            .flatMap(result -> result.guilty(file.source()).stream())
            .map(Diagnostic::location)
            .findFirst();
    guilty.ifPresent(
        place ->
            client.showDocument(
                services.workspace().uriOf(place.source()), Conversions.range(place), () -> {}));
    return guilty.isPresent();
  }

  /** {@code tetra.moveCall}. */
  CompletableFuture<?> move(Invocation given) {
    CallMove move =
        Arrays.stream(CallMove.values())
            .filter(each -> given.text("to").equals(Optional.of(each.word())))
            .findFirst()
            .orElseThrow(() -> invalid(Message.of("calls.no-move")));
    return waitForCount.then(given, call -> move(call, move));
  }

  private CompletableFuture<?> move(Invocation call, CallMove move) {
    SelectedCalls calls = evaluator.valuesOf(call.file()).calls();
    ShownCall shown = calls.around(positionOf(call)).orElse(null);
    if (shown == null) {
      client.show(MessageType.Info, Message.of("calls.none-here"));
      return CompletableFuture.completedFuture(null);
    }
    Location function = shown.function();
    ShownCall.Count count = calls.count(shown);
    if (move == CallMove.CHOOSE) {
      return new CallChooser(services, this, shown, calls).offer();
    }
    if (move == CallMove.CALLER) {
      return replaying(
          shown.file(),
          shown.example(),
          replay -> replay.callerOf(function, shown.index()),
          found -> selected(found, leaves(function, found), Message.of("calls.no-caller")));
    }
    long index = shown.index() + (move == CallMove.NEXT ? 1 : -1);
    return selectIndex(
        shown.file(),
        shown.example(),
        function,
        count.isExact()
            ? Math.floorMod(index - 1, Math.max(1, count.calls())) + 1
            : Math.max(1, index));
  }

  private static boolean leaves(Location function, Optional<Replay.Found> found) {
    return found.filter(each -> !each.call().function().equals(function)).isPresent();
  }

  CompletableFuture<?> selectIndex(Analysis file, Example example, Location function, long index) {
    return replaying(
        file,
        example,
        replay -> replay.withIndex(function, index),
        found -> selected(found, false, Message.of("calls.no-more")));
  }

  /** {@code tetra.callAt}. */
  CompletableFuture<?> at(Invocation given) {
    return waitForCount.then(
        given,
        call -> {
          SelectedCalls calls = evaluator.valuesOf(call.file()).calls();
          return CompletableFuture.completedFuture(
              calls.around(positionOf(call)).map(shown -> describe(shown, calls)).orElse(null));
        });
  }

  private Object describe(ShownCall shown, SelectedCalls calls) {
    ShownCall.Count count = calls.count(shown);
    JsonArray examples = new JsonArray();
    for (SelectedCalls.Caller caller : calls.callersOf(shown.function())) {
      examples.add(toJson(caller.file(), caller.example()));
    }
    JsonObject json = new JsonObject();
    json.addProperty("function", shown.call().function());
    json.add("example", toJson(shown.file(), shown.example()));
    json.addProperty("index", shown.index());
    json.addProperty("count", Math.max(shown.index(), count.calls()));
    json.addProperty("exact", count.isExact());
    json.add("call", toJson(shown.call()));
    json.add("examples", examples);
    return new Connection.Verbatim(json);
  }

  /** Runs an example off the loop, and makes the reply on it. */
  <T> CompletableFuture<?> replaying(
      Analysis file,
      Example example,
      Function<Replay, T> work,
      Function<T, @Nullable Object> reply) {
    Cancellation cancellation = new Cancellation();
    Replay replay = evaluator.replay(file, example, cancellation);
    return BackgroundJob.quietly(
        cancellation, () -> work.apply(replay), reply, services.connection().loop());
  }

  private @Nullable Object selected(
      Optional<Replay.Found> found, boolean reveals, Message otherwise) {
    if (found.isEmpty()) {
      client.show(MessageType.Info, otherwise);
      return null;
    }
    evaluator.select(found.get());
    client.refresh("inlayHint");
    client.refresh("codeLens");
    ShownCall shown = found.get().call();
    if (services.settings().wantsProgramNotifications()) {
      client.send(
          "tetra/callsChanged",
          Map.of("uri", shown.file().uri(), "line", shown.line(), "id", shown.call().id()));
    }
    if (reveals) {
      Location name = shown.function();
      client.showDocument(
          services.workspace().uriOf(name.source()), Conversions.range(name), () -> {});
    }
    return new Connection.Verbatim(toJson(shown.call()));
  }

  private JsonObject toJson(Replay.Page page) {
    JsonArray calls = new JsonArray();
    page.calls().forEach(each -> calls.add(toJson(each)));
    JsonObject json = new JsonObject();
    json.addProperty("total", page.total());
    json.add("calls", calls);
    if (page.isCut()) {
      json.addProperty("truncated", true);
    }
    return json;
  }

  private JsonObject toJson(RecordedCall call) {
    JsonObject json = call.toJson();
    json.addProperty("uri", services.workspace().uriOf(call.definition().source()));
    json.add("range", services.connection().toJson(Conversions.range(call.definition())));
    return json;
  }

  private static JsonObject toJson(Analysis file, Example example) {
    JsonObject json = new JsonObject();
    json.addProperty("uri", file.uri());
    json.addProperty("line", file.source().lines().lineOf(example.extent().start()));
    json.addProperty("expression", file.source().text(example.expression()));
    return json;
  }

  private Example exampleOf(Invocation call) {
    long line = number(call, "line");
    Analysis file = call.file();
    return file.model().examples().stream()
        .filter(Example::inComment)
        .filter(example -> file.source().lines().lineOf(example.extent().start()) == line)
        .findFirst()
        .orElseThrow(() -> invalid(Message.of("calls.no-example", Long.toString(line))));
  }

  private Span positionOf(Invocation call) {
    return Span.at(
        call.offset("position").orElseThrow(() -> invalid(Message.of("calls.no-position"))));
  }

  private long startOf(Invocation call) {
    return call.argument().at("start").isPresent() ? number(call, "start") : 0;
  }

  private int countOf(Invocation call) {
    return call.argument().at("count").isPresent()
        ? (int) Math.min(number(call, "count"), LARGEST_PAGE)
        : PAGE;
  }

  private long number(Invocation call, String name) {
    return call.argument()
        .at(name)
        .number()
        .filter(number -> number >= 0)
        .orElseThrow(() -> invalid(Message.of("calls.no-number", name)));
  }

  private RuntimeException invalid(Message reason) {
    return services.connection().refusal(ResponseErrorCode.InvalidParams, reason);
  }
}
