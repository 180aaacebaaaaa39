package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;

import java.util.Map;
import org.junit.jupiter.api.Test;
import tetra.server.TetraProcess;

class JavaOptionsIT {
  @Test
  void runStartsWithTheEnvironmentsCollectorAndPrintsOnlyItsOwnOutput() throws Exception {
    Map<String, String> variables =
        Map.of(
            "JAVA_TOOL_OPTIONS",
            "-XX:+UseConcMarkSweepGC",
            "JDK_JAVA_OPTIONS",
            "-Xmx200m",
            "_JAVA_OPTIONS",
            "-XX:+UseG1GC");
    try (ServerProcess server =
        ServerProcess.launch(variables, "@" + TetraProcess.ROOT.resolve("config/jvm.options"))) {
      Editor editor = server.editor().start("{capabilities: {}}");
      editor.open("untitled:a", "pifagor", "main << funcdef { 42 >> return }");
      editor.command("tetra.run", json("{uri: 'untitled:a'}"));
      assertThat(text(editor.awaitParams("window/showMessage"), "message"))
          .endsWith("status 0.\n42");
      server.shutDown();
    }
  }
}
