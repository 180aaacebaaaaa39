package tetra.intellij;

import com.google.gson.GsonBuilder;
import com.intellij.execution.configurations.RunConfiguration;
import com.intellij.execution.configurations.RunConfigurationOptions;
import com.intellij.execution.runners.ExecutionEnvironment;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.VirtualFile;
import com.redhat.devtools.lsp4ij.dap.configurations.DAPRunConfiguration;
import com.redhat.devtools.lsp4ij.dap.descriptors.DebugAdapterDescriptor;
import com.redhat.devtools.lsp4ij.dap.descriptors.DebugAdapterDescriptorFactory;
import org.jspecify.annotations.Nullable;

/** Gives LSP4IJ the debug adapter. No command is stored, so none goes stale when the IDE moves. */
public final class AdapterFactory extends DebugAdapterDescriptorFactory {
  /** The launch parameters, in which LSP4IJ puts the configuration's file. */
  static String launch(@Nullable String expression) {
    String fields = "\"type\": \"tetra\", \"request\": \"launch\", \"program\": \"${file}\"";
    if (expression != null) {
      // The user's own text must not read as one of LSP4IJ's variables.
      fields +=
          ", \"expr\": "
              + new GsonBuilder()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(expression)
                  .replace("$", "\\u0024");
    }
    return "{" + fields + "}";
  }

  @Override
  public boolean prepareConfiguration(
      RunConfiguration configuration, VirtualFile file, Project project) {
    return Feature.DEBUG
        .attempt(
            () -> {
              boolean prepared = super.prepareConfiguration(configuration, file, project);
              if (prepared && configuration instanceof DAPRunConfiguration ours) {
                ours.setLaunchConfiguration(launch(null));
              }
              return prepared;
            })
        .orElse(false);
  }

  @Override
  public DebugAdapterDescriptor createDebugAdapterDescriptor(
      RunConfigurationOptions options, ExecutionEnvironment environment) {
    return Feature.DEBUG
        .attempt(() -> Adapter.of(options, environment, getServerDefinition()))
        .orElseThrow(() -> new IllegalStateException(Messages.text("lost.debug")));
  }
}
