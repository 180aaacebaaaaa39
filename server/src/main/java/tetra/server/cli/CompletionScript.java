package tetra.server.cli;

import java.io.InputStream;
import java.io.OutputStream;
import tetra.parser.message.Catalogue;
import tetra.server.console.Terminal;
import tetra.server.project.Languages;

/** Completion for Bash and Zsh, made from the commands themselves when a release is built. */
public final class CompletionScript {
  private CompletionScript() {}

  public static String text() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, new Catalogue());
    return new Tetra(Languages.all(), terminal).completionScript();
  }
}
