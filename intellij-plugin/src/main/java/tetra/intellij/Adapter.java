package tetra.intellij;

import com.intellij.execution.ExecutionException;
import com.intellij.execution.configurations.RunConfigurationOptions;
import com.intellij.execution.process.OSProcessHandler;
import com.intellij.execution.process.ProcessHandler;
import com.intellij.execution.runners.ExecutionEnvironment;
import com.redhat.devtools.lsp4ij.dap.definitions.DebugAdapterServerDefinition;
import com.redhat.devtools.lsp4ij.dap.descriptors.DebugAdapterDescriptor;
import com.redhat.devtools.lsp4ij.dap.descriptors.DefaultDebugAdapterDescriptor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** One run of {@code tetra dap}. */
final class Adapter extends DefaultDebugAdapterDescriptor {
  private Adapter(
      RunConfigurationOptions options,
      ExecutionEnvironment environment,
      DebugAdapterServerDefinition definition) {
    super(options, environment, definition);
  }

  /** Its result type spares the caller from loading this class before it is needed. */
  static DebugAdapterDescriptor of(
      RunConfigurationOptions options,
      ExecutionEnvironment environment,
      DebugAdapterServerDefinition definition) {
    return new Adapter(options, environment, definition);
  }

  @Override
  public ProcessHandler startServer() throws ExecutionException {
    Process process;
    try {
      process = Launcher.tetra("dap").start();
    } catch (IOException e) {
      throw new ExecutionException(e);
    }
    try {
      return new OSProcessHandler(process, "tetra dap", StandardCharsets.UTF_8);
    } catch (LinkageError mismatch) {
      process.destroyForcibly();
      throw new ExecutionException(
          new IOException(Messages.text("mismatch", Messages.text("lost.debug"), mismatch)));
    }
  }

  @Override
  public Map<String, Object> getDapParameters() {
    Map<String, Object> launch = new HashMap<>(super.getDapParameters());
    // The debug console of LSP4IJ takes no input.
    launch.putIfAbsent("inputFromTerminal", !launch.containsKey("stdin"));
    Feature.DEBUG.attempt(SourceFiles::unsavedTexts).ifPresent(texts -> launch.put("texts", texts));
    return launch;
  }
}
