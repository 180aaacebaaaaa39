package tetra.intellij;

import com.intellij.execution.ProgramRunnerUtil;
import com.intellij.execution.RunManager;
import com.intellij.execution.RunnerAndConfigurationSettings;
import com.intellij.execution.executors.DefaultDebugExecutor;
import com.intellij.openapi.project.Project;
import com.redhat.devtools.lsp4ij.dap.configurations.DAPRunConfiguration;
import com.redhat.devtools.lsp4ij.dap.configurations.DAPRunConfigurationProvider;

/** The Debug lens: makes a temporary run configuration, and starts it. */
public final class DebugAction extends LensAction {
  public DebugAction() {
    super(Feature.DEBUG);
  }

  @Override
  void start(Project project, Target target) {
    RunManager manager = RunManager.getInstance(project);
    RunnerAndConfigurationSettings settings =
        manager.createConfiguration(
            target.title(), new DAPRunConfigurationProvider().getConfigurationFactory());
    DAPRunConfiguration configuration = (DAPRunConfiguration) settings.getConfiguration();
    configuration.setServerId("tetra");
    configuration.setServerName("Tetra");
    configuration.setFile(target.file().toString());
    configuration.setLaunchConfiguration(AdapterFactory.launch(target.expression()));
    manager.setTemporaryConfiguration(settings);
    ProgramRunnerUtil.executeConfiguration(
        settings, DefaultDebugExecutor.getDebugExecutorInstance());
  }
}
