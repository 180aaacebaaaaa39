package tetra.server.lsp.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Truncation;
import tetra.server.calls.RecordedCall;
import tetra.server.live.Replay;
import tetra.server.live.SelectedCalls;
import tetra.server.live.ShownCall;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.sync.Services;
import tetra.server.protocol.PlainText;

/** Offers a function's calls as the buttons of a message, which every editor can show. */
final class CallChooser {
  private static final int CALLS_OFFERED = 8;
  private static final int EXAMPLES_OFFERED = 4;
  private static final int TEXT_LENGTH = 24;

  private final Services services;
  private final CallCommands commands;
  private final ShownCall shown;
  private final SelectedCalls calls;

  CallChooser(Services services, CallCommands commands, ShownCall shown, SelectedCalls calls) {
    this.services = services;
    this.commands = commands;
    this.shown = shown;
    this.calls = calls;
  }

  /** Ends once the list is sent, since the user may never answer. */
  CompletableFuture<?> offer() {
    return offerFrom((shown.index() - 1) / CALLS_OFFERED * CALLS_OFFERED);
  }

  private CompletableFuture<?> offerFrom(long start) {
    Location function = shown.function();
    return commands.replaying(
        shown.file(),
        shown.example(),
        replay -> replay.page(call -> call.definition().equals(function), start, CALLS_OFFERED),
        page -> {
          ask(page, start);
          return null;
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // No request waits for what the user chooses.
  private void ask(Replay.Page page, long start) {
    Client client = services.client();
    Location function = shown.function();
    Map<String, Runnable> choices = new LinkedHashMap<>();
    long index = start;
    for (RecordedCall call : page.calls()) {
      long chosen = ++index;
      choices.put(
          PlainText.title(label(chosen, call)),
          () -> commands.selectIndex(shown.file(), shown.example(), function, chosen));
    }
    if (start > 0) {
      choices.put(client.text(Message.of("calls.earlier")), () -> offerFrom(start - CALLS_OFFERED));
    }
    if (index < page.total()) {
      choices.put(client.text(Message.of("calls.later")), () -> offerFrom(start + CALLS_OFFERED));
    }
    calls.callersOf(function).stream()
        .filter(
            other ->
                !(other.file().equals(shown.file()) && other.example().equals(shown.example())))
        .limit(EXAMPLES_OFFERED)
        .forEach(
            other -> {
              String text = other.file().source().text(other.example().expression());
              choices.put(
                  PlainText.title(client.text(Message.of("calls.in-example", cut(text)))),
                  () -> commands.selectIndex(other.file(), other.example(), function, 1));
            });
    ShowMessageRequestParams params =
        new ShowMessageRequestParams(
            choices.keySet().stream().map(MessageActionItem::new).toList());
    params.setType(MessageType.Info);
    params.setMessage(
        client.notice(
            Message.of(
                "calls.choose",
                shown.call().function(),
                Truncation.line(shown.file().source().text(shown.example().expression())),
                page.total() + (page.isCut() ? "+" : ""))));
    client.ask(
        "window/showMessageRequest",
        params,
        answer ->
            answer
                .at("title")
                .text()
                .map(choices::get)
                .ifPresent(services.connection().loop()::execute));
  }

  private static String label(long index, RecordedCall call) {
    String result = call.result();
    return index + ": " + cut(call.argument()) + (result == null ? "" : " ⇒ " + cut(result));
  }

  private static String cut(String text) {
    return Truncation.upTo(Truncation.line(text), TEXT_LENGTH);
  }
}
