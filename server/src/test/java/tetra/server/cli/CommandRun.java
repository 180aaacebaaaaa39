package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tetra.parser.message.Catalogue;
import tetra.server.console.Terminal;
import tetra.server.project.Languages;

/** A command that has been run in this process. */
public record CommandRun(int status, String out, String err) {
  public static CommandRun of(String input, String... words) {
    return of(input.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8, words);
  }

  static CommandRun of(byte[] input, Charset ofOutput, String... words) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input), output, errors, new Catalogue());
    int status = new Tetra(Languages.all(), terminal).execute(List.of(words));
    CommandRun run =
        new CommandRun(status, output.toString(ofOutput), errors.toString(StandardCharsets.UTF_8));
    assertThat(run.out + run.err).doesNotContain("fault of its own");
    return run;
  }
}
