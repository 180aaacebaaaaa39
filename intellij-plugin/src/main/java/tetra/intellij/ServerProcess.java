package tetra.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.intellij.openapi.vfs.VirtualFile;
import com.redhat.devtools.lsp4ij.server.CannotStartProcessException;
import com.redhat.devtools.lsp4ij.server.LanguageServerLogErrorHandler;
import com.redhat.devtools.lsp4ij.server.StreamConnectionProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** One run of the server, whose log goes to LSP4IJ's console. */
final class ServerProcess implements StreamConnectionProvider {
  private final ProcessBuilder command;
  private final Map<String, Object> options;
  private final List<LanguageServerLogErrorHandler> logHandlers = new CopyOnWriteArrayList<>();
  private final List<Runnable> crashHandlers = new CopyOnWriteArrayList<>();
  private volatile @Nullable Process process;
  private volatile boolean stopped;

  ServerProcess(ProcessBuilder command, Map<String, Object> options) {
    this.command = command;
    this.options = options;
  }

  @Override
  public void addLogErrorHandler(LanguageServerLogErrorHandler handler) {
    logHandlers.add(handler);
  }

  @Override
  public void addUnexpectedServerStopHandler(Runnable handler) {
    crashHandlers.add(handler);
  }

  @Override
  public Object getInitializationOptions(@Nullable VirtualFile rootUri) {
    return options;
  }

  @Override
  public void start() {
    try {
      process = command.start();
    } catch (IOException e) {
      throw new CannotStartProcessException(e);
    }
    Thread watcher = new Thread(this::watch, "Tetra server log");
    watcher.setDaemon(true);
    watcher.start();
  }

  @Override
  public InputStream getInputStream() {
    return started().getInputStream();
  }

  @Override
  public OutputStream getOutputStream() {
    return started().getOutputStream();
  }

  @Override
  public boolean isAlive() {
    Process current = process;
    return current != null && current.isAlive();
  }

  @Override
  public void stop() {
    stopped = true;
    Process current = process;
    if (current != null) {
      // On Windows the server is given no time to end the programs that it runs.
      current.descendants().forEach(ProcessHandle::destroy);
      current.destroy();
    }
  }

  private Process started() {
    return Objects.requireNonNull(process);
  }

  private void watch() {
    try (BufferedReader log = started().errorReader(UTF_8)) {
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        log(line);
      }
    } catch (IOException e) {
      if (!stopped) {
        log(e.toString());
      }
    }
    // LSP4IJ sends `exit` before it calls stop(), and the server then ends with status 0.
    if (started().onExit().join().exitValue() != 0 && !stopped) {
      crashHandlers.forEach(Runnable::run);
    }
  }

  private void log(String line) {
    logHandlers.forEach(handler -> handler.logError(line));
  }
}
