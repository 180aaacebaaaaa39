package tetra.server.dap;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import tetra.parser.message.Catalogue;
import tetra.server.debug.Debuggee;
import tetra.server.protocol.MessageStream;

/** The debug adapter's start and end. One thread reads the requests and answers each in turn. */
public final class DapMain {
  /** Room for reading deeply nested programs. */
  private static final long STACK_BYTES = 256L << 20;

  private DapMain() {}

  /** Serves one client until it disconnects or closes the input. Returns the exit status. */
  public static int serve(
      InputStream in, OutputStream out, Debuggee.Reader reader, Catalogue catalogue) {
    CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    Connection connection = new Connection(new MessageStream(in, out), catalogue);
    Events events = new Events(connection.client(), catalogue);
    Adapter adapter = new Adapter(reader, events, catalogue, () -> exitStatus.complete(0));
    Runnable listening =
        () -> {
          try {
            connection.listen(adapter);
          } finally {
            exitStatus.complete(0);
          }
        };
    Thread thread = new Thread(null, listening, "tetra-requests", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    int status = exitStatus.join();
    adapter.close();
    return status;
  }
}
