package tetra.intellij;

import com.intellij.openapi.actionSystem.ActionUpdateThread;
import com.intellij.openapi.actionSystem.AnActionEvent;
import com.intellij.openapi.project.Project;
import com.redhat.devtools.lsp4ij.commands.LSPCommand;
import com.redhat.devtools.lsp4ij.commands.LSPCommandAction;
import java.io.IOException;

/** A command of the server's lenses that the plugin performs itself. */
abstract class LensAction extends LSPCommandAction {
  private final Feature feature;

  LensAction(Feature feature) {
    this.feature = feature;
  }

  abstract void start(Project project, Target target) throws IOException;

  @Override
  protected ActionUpdateThread getCommandPerformedThread() {
    return ActionUpdateThread.EDT;
  }

  @Override
  protected void commandPerformed(LSPCommand command, AnActionEvent event) {
    feature.perform(
        () -> {
          if (Trust.allowsRunning(event.getProject())) {
            start(event.getProject(), Target.of(command));
          }
        });
  }
}
