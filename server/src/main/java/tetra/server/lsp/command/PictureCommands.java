package tetra.server.lsp.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tetra.evaluator.Illustration;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.live.Evaluation;
import tetra.server.live.FilePictures;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.sync.Services;
import tetra.server.program.Uris;

/** {@code tetra.pictures} and {@code tetra.openPicture}. Neither lets the program have effects. */
public final class PictureCommands {
  private static final int FILE_PIXELS = 1000;
  private static final int FILE_LENGTH = 4_000_000;

  private final Services services;
  private final Client client;
  private final OutputFiles files = new OutputFiles("tetra-picture-", ".svg");

  public PictureCommands(Services services) {
    this.services = services;
    this.client = services.client();
  }

  CompletableFuture<?> pictures(Invocation call) {
    Source source = call.file().source();
    Limits budget = services.settings().inline().budget();
    Cancellation cancellation = new Cancellation();
    return BackgroundJob.start(
        client,
        call,
        Message.of("editor.drawing", source.name()),
        cancellation,
        () -> {
          FilePictures gallery = FilePictures.of(call.file(), budget, cancellation);
          return Map.of(
              "pictures",
                  gallery.exhibits().stream().map(exhibit -> describe(source, exhibit)).toList(),
              "hasErrors", gallery.hasErrors());
        });
  }

  private static Map<String, Object> describe(Source source, FilePictures.Exhibit exhibit) {
    Span expression = exhibit.example().expression();
    return Map.of(
        "range",
        Conversions.range(source, expression),
        "expr",
        Truncation.line(source.text(expression)),
        "svg",
        exhibit.svg());
  }

  CompletableFuture<?> open(Invocation call) {
    Location text = EvaluateCommands.expressionOf(services, call);
    Limits limits = EvaluateCommands.limits(services);
    String expression = Truncation.line(text.text().strip());
    Cancellation cancellation = new Cancellation();
    return BackgroundJob.start(
        client,
        call,
        Message.of("editor.drawing", expression),
        cancellation,
        () -> Evaluation.of(call.file(), text, limits, cancellation, null).picture(),
        drawn -> {
          Illustration picture = drawn.orElse(null);
          if (picture == null) {
            client.show(MessageType.Warning, Message.of("editor.picture.none", expression));
            return Map.of();
          }
          Path file = write(picture);
          if (call.argument().at("show").isTrue()) {
            client.showRendered(
                Uris.of(file),
                () ->
                    client.show(
                        MessageType.Info, Message.of("editor.picture.saved", file.toString())));
          }
          return Map.of("uri", Uris.of(file));
        });
  }

  private Path write(Illustration picture) {
    try {
      return files.write(picture.svg(FILE_PIXELS, FILE_LENGTH));
    } catch (IOException e) {
      Message reason = Message.of("editor.picture.unwritable", String.valueOf(e.getMessage()));
      throw services.connection().refusal(ResponseErrorCode.RequestFailed, reason);
    }
  }

  /** Deletes the files. */
  public void close() {
    files.deleteAll();
  }
}
