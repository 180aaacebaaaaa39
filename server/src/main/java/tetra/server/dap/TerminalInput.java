package tetra.server.dap;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tetra.parser.message.Message;
import tetra.server.debug.ProgramInput;

/**
 * Takes a program's input from the editor's terminal, for a client whose debug console takes none.
 * The socket is a file in a private folder, so no other user can type into the program.
 */
final class TerminalInput {
  /** By name, since the command line depends on this package. */
  private static final String RELAY = "tetra.server.cli.InputRelay";

  private TerminalInput() {}

  /** Returns at once. If no terminal can be had, the input ends. */
  static void open(ProgramInput input, Events events) {
    Thread reader =
        new Thread(
            () -> {
              try (BufferedReader lines =
                  new BufferedReader(
                      new InputStreamReader(
                          Channels.newInputStream(connect(events)), StandardCharsets.UTF_8))) {
                String line = lines.readLine();
                while (line != null && input.type(line)) {
                  line = lines.readLine();
                }
              } catch (IOException | UnsupportedOperationException noTerminal) {
                events.remark(Message.of("debug.input.no-terminal"));
              }
              input.type(ProgramInput.END);
            },
            "tetra-terminal");
    reader.setDaemon(true);
    reader.start();
  }

  private static SocketChannel connect(Events events) throws IOException {
    File folder = Files.createTempDirectory("tetra-").toFile();
    File socket = new File(folder, "input");
    folder.deleteOnExit();
    socket.deleteOnExit();
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket.toPath()));
      events.remark(Message.of("debug.input.terminal", ProgramInput.END));
      // An interrupt closes the channel, and so ends the wait.
      events.runInTerminal(relayCommand(socket), Thread.currentThread()::interrupt);
      return server.accept();
    }
  }

  private static List<String> relayCommand(File socket) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(java, "-cp", classPath, RELAY, socket.getPath());
  }
}
