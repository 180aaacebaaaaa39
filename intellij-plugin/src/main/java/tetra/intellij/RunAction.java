package tetra.intellij;

import com.google.gson.Gson;
import com.intellij.execution.RunContentExecutor;
import com.intellij.execution.process.OSProcessHandler;
import com.intellij.execution.process.ProcessHandler;
import com.intellij.execution.process.ProcessTerminatedListener;
import com.intellij.openapi.project.Project;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/** The Run lens: runs the editor's text in a console that takes input. */
public final class RunAction extends LensAction {
  public RunAction() {
    super(Feature.RUN);
  }

  @Override
  void start(Project project, Target target) throws IOException {
    Process process = launch(target);
    try {
      ProcessHandler handler =
          new OSProcessHandler(process, "tetra " + target.title(), StandardCharsets.UTF_8);
      ProcessTerminatedListener.attach(handler);
      Runnable rerun =
          () -> {
            handler.destroyProcess();
            Feature.RUN.perform(() -> start(project, target));
          };
      new RunContentExecutor(project, handler)
          .withTitle(target.title())
          .withStop(handler::destroyProcess, process::isAlive)
          .withRerun(rerun)
          .run();
    } catch (RuntimeException | LinkageError noConsole) {
      // Nobody could stop it.
      process.destroyForcibly();
      throw noConsole;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A file that stays is left to the system.
  private static Process launch(Target target) throws IOException {
    String json = new Gson().toJson(SourceFiles.unsavedTexts());
    File texts = Files.writeString(Files.createTempFile("tetra-texts-", ".json"), json).toFile();
    String file = target.file().toUri().toString();
    String expression = target.expression();
    ProcessBuilder builder =
        expression == null
            ? Launcher.tetra("run", "--texts", texts.getPath(), file)
            : Launcher.tetra("eval", "--texts", texts.getPath(), "--load", file, expression);
    try {
      Process process = builder.directory(target.file().toFile().getParentFile()).start();
      process.onExit().thenRun(texts::delete);
      return process;
    } catch (IOException e) {
      texts.delete();
      throw e;
    }
  }
}
