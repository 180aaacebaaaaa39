package tetra.intellij;

import com.intellij.openapi.project.Project;
import java.util.Optional;

/** Whether the user trusts a project, or has opened it in safe mode. */
final class Trust {
  private Trust() {}

  /** Empty if the IDE cannot be asked. */
  static Optional<Boolean> of(Project project) {
    return Feature.TRUST.attempt(
        () -> {
          try {
            return com.intellij.ide.trustedProjects.TrustedProjects.isProjectTrusted(project);
          } catch (LinkageError olderIde) {
            return com.intellij.ide.impl.TrustedProjects.isTrusted(project);
          }
        });
  }

  /** Tells the user why not, in safe mode. */
  static boolean allowsRunning(Project project) {
    boolean allowed = of(project).orElse(true);
    if (!allowed) {
      Messages.warn(Messages.text("safe-mode"));
    }
    return allowed;
  }
}
