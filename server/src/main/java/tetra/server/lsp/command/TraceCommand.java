package tetra.server.lsp.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.server.lsp.child.RunRequest;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.sync.Services;
import tetra.server.program.Uris;
import tetra.server.trace.OutputCopy;
import tetra.server.trace.TraceFormat;
import tetra.server.trace.TracedSession;
import tetra.server.workspace.Analysis;

/**
 * {@code tetra.trace}: opens the page of a trace in a browser. An expression is evaluated here
 * without effects; the entry point runs with them, in a process of its own.
 */
final class TraceCommand {
  private static final Map<String, Object> NO_PAGE = Map.of();

  private final Services services;
  private final Client client;
  private final RunCommand runs;
  private final OutputFiles pages = new OutputFiles("tetra-trace-", ".html");

  TraceCommand(Services services, RunCommand runs) {
    this.services = services;
    this.client = services.client();
    this.runs = runs;
  }

  CompletableFuture<?> trace(Invocation call) {
    Path page;
    try {
      page = pages.write("");
    } catch (IOException e) {
      throw unsaved(e);
    }
    Limits limits = EvaluateCommands.limits(services);
    String expression = call.text("expr").orElse(null);
    if (expression == null) {
      Duration time = Objects.requireNonNull(limits.time());
      RunRequest.Page request = new RunRequest.Page(page.toUri().toString(), time.toMillis());
      return runs.start(
          call,
          request,
          outcome -> {
            if (page.toFile().length() > 0) {
              return open(page);
            }
            runs.show(outcome);
            return NO_PAGE;
          });
    }
    Cancellation cancellation = new Cancellation();
    return BackgroundJob.start(
        client,
        call,
        Message.of("trace.tracing", call.file().source().name()),
        cancellation,
        () -> evaluate(call.file(), expression, limits, cancellation, page),
        blockers -> {
          if (blockers.isEmpty()) {
            return open(page);
          }
          client.show(MessageType.Warning, Message.of("trace.none", blockers.get(0).message()));
          return NO_PAGE;
        });
  }

  void close() {
    pages.deleteAll();
  }

  /** Writes the page, or gives the errors that keep the expression from running. */
  private List<Diagnostic> evaluate(
      Analysis file, String expression, Limits limits, Cancellation cancellation, Path page) {
    Snippet snippet =
        file.program().snippet(Source.withoutFile("<expr>", expression).whole(), file.source());
    if (!snippet.blockingErrors().isEmpty()) {
      return snippet.blockingErrors();
    }
    TracedSession session =
        new TracedSession(
            file.language(), file.program(), TraceFormat.HTML, TracedSession.DEFAULT_MAX_CALLS);
    CapturedWorld world = CapturedWorld.unasked(OutputCopy.MAX_BYTES);
    Outcome outcome = session.evaluate(snippet, new Host(world, limits, cancellation, 1));
    if (!session.hasRun()) {
      return outcome.diagnostics();
    }
    try (OutputStream out = Files.newOutputStream(page)) {
      session.write(file.source(), List.of(expression), world.printed(), services.catalogue(), out);
      return List.of();
    } catch (IOException e) {
      throw unsaved(e);
    }
  }

  private Object open(Path page) {
    Message saved = Message.of("trace.saved", page.toString());
    client.showInBrowser(Uris.of(page), () -> client.show(MessageType.Info, saved));
    return Map.of("uri", Uris.of(page));
  }

  private RuntimeException unsaved(IOException cause) {
    Message reason = Message.of("trace.unsaved", String.valueOf(cause.getMessage()));
    return services.connection().refusal(ResponseErrorCode.RequestFailed, reason);
  }
}
