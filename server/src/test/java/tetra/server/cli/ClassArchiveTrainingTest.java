package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.evaluator.Language;
import tetra.server.project.Languages;

class ClassArchiveTrainingTest {
  /** The training hides its output, so a broken sample would only make runs start slower. */
  @Test
  void sampleOfEachLanguageRuns(@TempDir Path folder) throws IOException {
    for (Language language : Languages.all().list()) {
      Path file = folder.resolve("sample" + language.frontend().extension());
      assertThat(new ClassArchiveTraining().runHot(language.frontend(), file))
          .as(language.frontend().id())
          .isZero();
    }
  }
}
