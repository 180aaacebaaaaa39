package tetra.parser.smile;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;

/** A file in which {@code $0} is the cursor. */
record Fixture(SmileProgram program, FileModel model, int cursor) {
  static final SmileFrontend FRONTEND = new SmileFrontend();

  static Fixture of(String written) {
    Source source = Source.withoutFile("a.smile", written.replace("$0", ""));
    SmileProgram program = FRONTEND.link(List.of(FRONTEND.parse(source)), FileResolver.NONE);
    return new Fixture(program, program.model(source), written.indexOf("$0"));
  }

  static List<String> codes(String text) {
    return of(text).model().diagnostics().stream().map(Diagnostic::code).toList();
  }

  Snippet snippet(String expression) {
    return program.snippet(Source.withoutFile("expression", expression).whole(), null);
  }
}
