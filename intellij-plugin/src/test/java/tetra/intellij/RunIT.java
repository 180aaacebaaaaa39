package tetra.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.intellij.execution.ProgramRunnerUtil;
import com.intellij.execution.RunManager;
import com.intellij.execution.RunnerAndConfigurationSettings;
import com.intellij.execution.executors.DefaultDebugExecutor;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.openapi.vfs.encoding.FileEncodingProvider;
import com.redhat.devtools.lsp4ij.dap.configurations.DAPRunConfiguration;
import com.redhat.devtools.lsp4ij.dap.configurations.DAPRunConfigurationProvider;
import com.redhat.devtools.lsp4ij.dap.descriptors.DebugAdapterDescriptorFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.RunInTerminalRequestArguments;
import org.eclipse.lsp4j.debug.RunInTerminalResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentCaptor;

/** The Run and Debug lenses, down to the processes that they start. */
class RunIT extends PluginTestBase {
  @Test
  void runsTheEditorsTextWithInputUntilItIsStopped() throws Exception {
    byte[] stored = "* Старая программа\n$ENTRY Go { = }".getBytes("windows-1251");
    Path file = Files.write(folder.resolve("my program.ref"), stored);
    ide.type(file, "$ENTRY Go { = <Prout 'Имя?'> <Prout 'Привет, ' <Card>> <Go> }");
    ide.click(plugin, "tetra.run", Map.of("uri", file.toUri().toString()));

    Process program = ide.processes.get(0);
    assertThat(program.inputReader(UTF_8).readLine()).isEqualTo("Имя?");
    program.outputWriter(UTF_8).append("Оля\n").flush();
    assertThat(program.inputReader(UTF_8).readLine()).isEqualTo("Привет, Оля");

    var stop = ArgumentCaptor.forClass(Runnable.class);
    verify(ide.consoles.get(0)).withStop(stop.capture(), any());
    verify(ide.consoles.get(0)).run();
    stop.getValue().run();
    assertThat(program.waitFor(60, TimeUnit.SECONDS)).isTrue();
    assertThat(file).hasBinaryContent(stored);
  }

  @Test
  void runsAnExampleAsItIsWritten() throws Exception {
    Path file = Files.writeString(folder.resolve("a.ref"), "F { e.X = <Prout e.X> }");
    ide.click(
        plugin,
        "tetra.run",
        Map.of("uri", file.toUri().toString(), "expr", "<F '\" * \\\" %A% $B \\\\'>"));
    assertThat(ide.processes.get(0).inputReader(UTF_8).readLine()).isEqualTo("\" * \" %A% $B \\");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tetra.run", "tetra.debug"})
  void startsNothingInSafeMode(String command) throws Exception {
    ide.trusted = false;
    ide.click(plugin, command, Map.of("uri", folder.resolve("a.ref").toUri().toString()));
    assertThat(ide.processes).isEmpty();
    assertThat(ide.notifications).singleElement().asString().contains("safe mode");
  }

  @Test
  void debugsAnExampleOfTheEditorsTextToABreakpoint() throws Exception {
    Path file = Files.writeString(folder.resolve("a.ref"), "");
    ide.type(file, "F {\n  e.X = <Prout e.X>\n}\n");
    String parameters =
        clickDebug(file, "<F 'Да ${file}'>")
            .replace("${file}", file.toString().replace("\\", "\\\\"));
    var client = new Debugging();
    var adapter = launch(parameters, client);
    adapter.setBreakpoints(breakpoint(file, 2)).get();
    adapter.configurationDone(new ConfigurationDoneArguments()).get();
    assertThat(client.events.take()).isEqualTo("breakpoint");
    adapter.continue_(new ContinueArguments()).get();
    assertThat(client.events.take()).startsWith("Да ${file}\n");
  }

  @ParameterizedTest
  @CsvSource({"true, [Оля][0 ]", "false, [0 ][0 ]"})
  void takesTheInputOfADebuggedProgramFromATerminal(boolean hasTerminal, String printed)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.ref"), "$ENTRY Go { = <Prout '[' <Card> '][' <Card> ']'> }");
    var client = new Debugging();
    var adapter = launch(new Gson().toJson(Map.of("program", file.toString())), client);
    adapter.configurationDone(new ConfigurationDoneArguments()).get();
    String[] command = client.terminals.take();
    if (hasTerminal) {
      Process terminal = new ProcessBuilder(command).start();
      ide.processes.add(terminal);
      client.opened.complete(new RunInTerminalResponse());
      terminal.outputWriter(UTF_8).append("Оля\n").close();
      assertThat(terminal.waitFor()).isZero();
    } else {
      client.opened.cancel(false);
    }
    assertThat(client.events.take()).contains("waits for input");
    if (!hasTerminal) {
      assertThat(client.events.take()).contains("No terminal");
    }
    assertThat(client.events.take()).startsWith(printed);
  }

  @Test
  void preparesAConfigurationForAFile() throws Exception {
    DAPRunConfiguration configuration = mock(DAPRunConfiguration.class);
    assertThat(adapters().prepareConfiguration(configuration, null, null)).isTrue();
    var launch = ArgumentCaptor.forClass(String.class);
    verify(configuration).setLaunchConfiguration(launch.capture());
    assertThat(
            JsonParser.parseString(launch.getValue())
                .getAsJsonObject()
                .get("program")
                .getAsString())
        .isEqualTo("${file}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "IBM866", "KOI8-R", "UTF-8"})
  void hasTheIdeReadAFileInItsOwnEncoding(String name) throws Exception {
    Charset charset = Charset.forName(name);
    byte[] text = "* Эта программа печатает приветствие\n".getBytes(charset);
    var encodings =
        plugin.instantiate("fileEncodingProvider", "implementation", FileEncodingProvider.class);
    VirtualFile source = FakeIde.file(Files.write(folder.resolve("A.REF"), text));
    Charset expected = charset.equals(UTF_8) ? null : charset;
    assertThat(encodings.getEncoding(source)).isEqualTo(expected);
    assertThat(encodings.getEncoding(source, null)).isEqualTo(expected);
    assertThat(encodings.getEncoding(FakeIde.file(Files.write(folder.resolve("a.txt"), text))))
        .isNull();
    assertThat(encodings.getEncoding(FakeIde.file(folder.resolve("gone.ref")))).isNull();
    assertThat(ide.notifications).isEmpty();
  }

  /** Gives the launch parameters of the configuration that was started. */
  private String clickDebug(Path file, String expression) throws Exception {
    RunManager manager = mock(RunManager.class);
    var settings = mock(RunnerAndConfigurationSettings.class);
    var configuration = mock(DAPRunConfiguration.class);
    when(manager.createConfiguration(any(), any())).thenReturn(settings);
    when(settings.getConfiguration()).thenReturn(configuration);
    ide.keep(mockStatic(RunManager.class, call -> manager));
    ide.keep(mockStatic(DefaultDebugExecutor.class));
    ide.keep(mockConstruction(DAPRunConfigurationProvider.class));
    var runner = ide.keep(mockStatic(ProgramRunnerUtil.class));

    ide.click(plugin, "tetra.debug", Map.of("uri", file.toUri().toString(), "expr", expression));
    runner.verify(() -> ProgramRunnerUtil.executeConfiguration(eq(settings), any()));
    verify(configuration)
        .setServerId(plugin.descriptor("//debugAdapterServer").get(0).getAttribute("id"));
    verify(configuration).setFile(file.toString());
    var launch = ArgumentCaptor.forClass(String.class);
    verify(configuration).setLaunchConfiguration(launch.capture());
    return launch.getValue();
  }

  private IDebugProtocolServer launch(String parameters, Debugging client) throws Exception {
    var descriptor = adapters().createDebugAdapterDescriptor(null, null);
    Map<String, Object> launch = new HashMap<>(descriptor.getDapParameters());
    JsonParser.parseString(parameters)
        .getAsJsonObject()
        .asMap()
        .forEach((name, value) -> launch.put(name, value.getAsString()));
    descriptor.startServer();

    Process process = ide.processes.get(0);
    var launcher =
        DSPLauncher.createClientLauncher(
            client, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    var adapter = launcher.getRemoteProxy();
    var initialize = new InitializeRequestArguments();
    initialize.setAdapterID("tetra");
    adapter.initialize(initialize).get();
    adapter.launch(launch).get();
    return adapter;
  }

  private DebugAdapterDescriptorFactory adapters() throws Exception {
    return plugin.instantiate(
        "debugAdapterServer", "factoryClass", DebugAdapterDescriptorFactory.class);
  }

  private static SetBreakpointsArguments breakpoint(Path file, int line) {
    var breakpoint = new SourceBreakpoint();
    breakpoint.setLine(line);
    var arguments = new SetBreakpointsArguments();
    arguments.setSource(new Source());
    arguments.getSource().setPath(file.toString());
    arguments.setBreakpoints(new SourceBreakpoint[] {breakpoint});
    return arguments;
  }

  /** Keeps the reasons of stops, the output, and the commands for a terminal. */
  public static final class Debugging implements IDebugProtocolClient {
    final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    final BlockingQueue<String[]> terminals = new LinkedBlockingQueue<>();
    final CompletableFuture<RunInTerminalResponse> opened = new CompletableFuture<>();

    @Override
    public CompletableFuture<RunInTerminalResponse> runInTerminal(
        RunInTerminalRequestArguments request) {
      terminals.add(request.getArgs());
      return opened;
    }

    @Override
    public void stopped(StoppedEventArguments stop) {
      events.add(stop.getReason());
    }

    @Override
    public void output(OutputEventArguments output) {
      events.add(output.getOutput());
    }
  }
}
