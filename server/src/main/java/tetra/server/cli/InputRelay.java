package tetra.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import tetra.server.console.WindowsConsole;

/** Runs in the editor's terminal, and passes what is typed there to the debug adapter. */
public final class InputRelay {
  private InputRelay() {}

  /** The argument is the socket's file. It ends when the adapter hangs up. */
  public static void main(String[] arguments) {
    try (SocketChannel adapter = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
      Thread typing = new Thread(() -> pass(WindowsConsole.input(System.in), adapter));
      typing.setDaemon(true);
      typing.start();
      adapter.read(ByteBuffer.allocate(1));
    } catch (IOException programHasEnded) {
      // Nothing is left to read the input.
    }
  }

  private static void pass(InputStream typed, SocketChannel adapter) {
    byte[] bytes = new byte[4096];
    try {
      for (int count = typed.read(bytes); count >= 0; count = typed.read(bytes)) {
        adapter.write(ByteBuffer.wrap(bytes, 0, count));
      }
      adapter.shutdownOutput();
    } catch (IOException programHasEnded) {
      // The main thread ends for the same reason.
    }
  }
}
