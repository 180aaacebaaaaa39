package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.project.SourceFolders;

class FormatIT {
  @TempDir Path folder;

  @Test
  void examplesAreInStyle() throws Exception {
    TetraProcess.Result result =
        TetraProcess.in(TetraProcess.ROOT).run("fmt", "--check", "examples");
    assertThat(result.out()).as("run `tetra fmt examples`").isEmpty();
    assertThat(result.status()).as(result.err()).isZero();
  }

  @Test
  void killedRunLeavesEveryFileWholeAndTheNextFinishes() throws Exception {
    String untidy = "c<<(1 ,2);\n".repeat(100);
    String tidy = "c << (1, 2);\n".repeat(100);
    for (int i = 0; i < 60; i++) {
      Files.writeString(folder.resolve(i + ".pfg"), untidy);
    }
    Process process = TetraProcess.in(folder).start("fmt", ".");
    assertThat(process.getInputStream().read()).isPositive();
    process.destroyForcibly().waitFor();
    assertThat(contents()).hasSize(60).contains(tidy).isSubsetOf(untidy, tidy);

    assertThat(TetraProcess.in(folder).run("fmt", ".").status()).isZero();
    assertThat(contents()).hasSize(60).containsOnly(tidy);
  }

  private List<String> contents() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : SourceFolders.below(folder)) {
      texts.add(Files.readString(file));
    }
    return texts;
  }
}
