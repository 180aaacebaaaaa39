package tetra.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.server.cli.CommandRun;
import tetra.server.manual.Page.Block;

/** Outside the tutorials, a block labelled with a language is a whole file with stated results. */
class ReferenceExamplesTest {
  private static final Map<String, String> EXTENSIONS =
      Map.of("pifagor", ".pfg", "smile", ".smile", "u", ".u", "refal", ".ref");

  @TempDir Path folder;

  static Stream<Arguments> blocks() throws IOException {
    return Page.all().stream()
        .filter(page -> !page.file().startsWith(Page.ROOT.resolve("docs/tutorial")))
        .flatMap(
            page ->
                page.blocks().stream()
                    .filter(block -> EXTENSIONS.containsKey(block.label()))
                    .map(block -> Arguments.of(page, block)));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("blocks")
  void theStatedResultsHold(Page page, Block block) throws IOException {
    Path file = folder.resolve("example" + EXTENSIONS.get(block.label()));
    CommandRun run = CommandRun.of("", "test", Files.writeString(file, block.code()).toString());
    assertThat(run.err()).as("%s%n%s", page, block.code()).isEmpty();
    assertThat(run.out()).matches("Examples: [1-9]\\d* passed, 0 failed\\.\n");
  }
}
