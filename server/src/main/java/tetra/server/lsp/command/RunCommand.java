package tetra.server.lsp.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.parser.message.Message;
import tetra.parser.text.Source;
import tetra.parser.text.Truncation;
import tetra.server.lsp.child.EditorRun;
import tetra.server.lsp.child.RunRequest;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.rpc.Threads;
import tetra.server.lsp.sync.Services;
import tetra.server.program.EditorText;
import tetra.server.program.Uris;
import tetra.server.workspace.Analysis;

/** {@code tetra.run}: runs the current text, with its effects, in a process of its own. */
public final class RunCommand {
  private static final Pattern TUNING = Pattern.compile("-X(X:|log:|m|ss)|-Dtetra\\.recursionMb=");
  private static final Set<String> OPTION_VARIABLES =
      Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final int MAX_OUTPUT_MEGABYTES = 4;
  private static final int SHOWN_LENGTH = 1_000;

  /** What a narrow terminal has room for after the words about the exit status. */
  private static final int STATUS_LINE_LENGTH = 30;

  private static final long POLL_MILLIS = 50;

  private final Services services;
  private final Client client;
  private final Set<Process> processes = ConcurrentHashMap.newKeySet();
  private final Map<String, Cancellation> latest = new HashMap<>();
  private final OutputFiles outputs = new OutputFiles("tetra-output-", ".txt");

  record Outcome(String output, Message ending, int exit) {}

  public RunCommand(Services services) {
    this.services = services;
    this.client = services.client();
  }

  CompletableFuture<?> run(Invocation call) {
    return start(
        call,
        null,
        outcome -> {
          show(outcome);
          return Map.of("exit", outcome.exit());
        });
  }

  /** A new run of a file ends the one before, which is a way to stop it in any client. */
  CompletableFuture<?> start(
      Invocation call, RunRequest.@Nullable Page page, Function<Outcome, Object> present) {
    Analysis file = call.file();
    RunRequest request =
        new RunRequest(
            services.workspace().documents().stream().map(EditorText::of).toList(),
            file.uri(),
            call.text("call").orElse(null),
            call.text("arg").orElse(null),
            call.text("expr").orElse(null),
            page);
    Cancellation cancellation = new Cancellation();
    Optional.ofNullable(latest.put(file.uri(), cancellation)).ifPresent(Cancellation::request);
    Message title = Message.of("editor.running", file.source().name());
    return BackgroundJob.start(
        client,
        call,
        title,
        cancellation,
        () -> run(file.source(), request, cancellation),
        present);
  }

  /** Ends the runs and deletes their output. */
  public void close() {
    processes.forEach(RunCommand::kill);
    outputs.deleteAll();
  }

  private Outcome run(Source source, RunRequest request, Cancellation cancellation) {
    try {
      Process process = start(source.path());
      processes.add(process);
      Threads.start("run", () -> supervise(process, request, cancellation));
      try (InputStream in = process.getInputStream()) {
        byte[] output = in.readNBytes(MAX_OUTPUT_MEGABYTES << 20);
        boolean flooded = in.read() >= 0;
        if (flooded) {
          kill(process);
        }
        int exit = process.onExit().join().exitValue();
        Message ending =
            flooded
                ? Message.of("editor.run.flooded", source.name(), MAX_OUTPUT_MEGABYTES)
                : cancellation.isRequested()
                    ? Message.of("editor.run.cancelled", source.name())
                    : Message.of("editor.run.ended", source.name(), exit);
        return new Outcome(new String(output, StandardCharsets.UTF_8), ending, exit);
      } finally {
        kill(process);
        processes.remove(process);
      }
    } catch (IOException e) {
      Message reason =
          Message.of("editor.run.failed", source.name(), String.valueOf(e.getMessage()));
      throw services.connection().refusal(ResponseErrorCode.RequestFailed, reason);
    }
  }

  private Process start(@Nullable Path file) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    File folder = file == null ? null : file.toFile().getParentFile();
    String locale = services.catalogue().locale();
    List<String> command = new ArrayList<>(List.of(java));
    // The program gets the tuning and the memory that the launcher gave the server.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> TUNING.matcher(option).lookingAt())
        .forEach(command::add);
    command.addAll(List.of("-cp", classPath, EditorRun.class.getName(), locale));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Their options are among those above, and Java would announce them in the program's output.
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    return builder
        .directory(folder != null && folder.isDirectory() ? folder : null)
        .redirectErrorStream(true)
        .start();
  }

  /** The child ends when its input does, so it cannot outlive even a server that is killed. */
  private static void supervise(Process process, RunRequest request, Cancellation cancellation) {
    try (OutputStream lifeline = process.getOutputStream()) {
      lifeline.write(request.toLine().getBytes(StandardCharsets.UTF_8));
      lifeline.flush();
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (cancellation.isRequested()) {
          kill(process);
        }
      }
    } catch (IOException | InterruptedException ended) {
      kill(process);
    }
  }

  /** Leaves the streams open, so that what was printed can still be read. */
  private static void kill(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
  }

  private boolean goesInMessage(String output) {
    if (client.canShowDocuments()) {
      return false;
    }
    String text = output.strip();
    return client.isHelix()
        ? text.length() <= STATUS_LINE_LENGTH && text.lines().count() == 1
        : text.length() <= SHOWN_LENGTH;
  }

  void show(Outcome outcome) {
    String output = outcome.output();
    Message ending = outcome.ending();
    MessageType type = outcome.exit() == 0 ? MessageType.Info : MessageType.Warning;
    Message summary =
        Message.of("editor.run.output", ending, Truncation.upTo(output.strip(), SHOWN_LENGTH));
    if (output.isBlank()) {
      client.show(type, ending);
    } else if (goesInMessage(output)) {
      client.show(type, summary);
    } else {
      try {
        Path file =
            outputs.write(
                outcome.exit() == 0 ? output : output + "\n" + client.text(ending) + "\n");
        Message withFile = Message.of("editor.run.saved", summary, file.toString());
        if (client.canShowDocuments() || client.isHelix()) {
          client.askToShow(Uris.of(file), null, () -> client.show(type, withFile));
        } else {
          client.show(type, withFile);
        }
      } catch (IOException unwritable) {
        client.show(type, summary);
      }
    }
  }
}
