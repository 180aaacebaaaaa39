package tetra.server.dap;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.debug.Debuggee;
import tetra.server.debug.Refused;

/** The debug adapter's connection. One thread reads the requests and answers each in turn. */
public final class DapMain {
  /** Room for reading deeply nested programs. */
  private static final long STACK_BYTES = 256L << 20;

  private DapMain() {}

  /** Serves one client until it disconnects or closes the input. Returns the exit status. */
  @SuppressWarnings("FutureReturnValueIgnored") // The executor tells when listening has ended.
  public static int serve(
      InputStream in, OutputStream out, Debuggee.Reader reader, Catalogue catalogue) {
    CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    Events events = new Events(catalogue);
    Adapter adapter = new Adapter(reader, events, catalogue, () -> exitStatus.complete(0));
    ExecutorService reading = Executors.newSingleThreadExecutor(DapMain::readingThread);
    Launcher<IDebugProtocolClient> launcher =
        new DebugLauncher.Builder<IDebugProtocolClient>()
            .setLocalService(adapter)
            .setRemoteInterface(IDebugProtocolClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reading)
            .setExceptionHandler(thrown -> errorOf(thrown, catalogue))
            .wrapMessages(consumer -> thenFollowUp(consumer, adapter))
            .create();
    events.connect(launcher.getRemoteProxy());
    launcher.startListening();
    // The executor has one thread, so this runs when the input has ended.
    reading.execute(() -> exitStatus.complete(0));
    int status = exitStatus.join();
    adapter.close();
    return status;
  }

  private static Thread readingThread(Runnable task) {
    Thread thread = new Thread(null, task, "tetra-requests", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** A request is answered by the time it is consumed, so what follows comes after the answer. */
  private static MessageConsumer thenFollowUp(MessageConsumer consumer, Adapter adapter) {
    return message -> {
      consumer.consume(message);
      if (message instanceof RequestMessage) {
        adapter.followUp();
      }
    };
  }

  private static ResponseError errorOf(Throwable thrown, Catalogue catalogue) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    Message reason =
        cause instanceof Refused refused
            ? refused.reason()
            : cause instanceof UnsupportedOperationException
                ? Message.of("debug.unsupported")
                : Message.of("protocol.fault", cause.toString());
    return new ResponseError(ResponseErrorCode.RequestFailed, catalogue.text(reason), null);
  }
}
