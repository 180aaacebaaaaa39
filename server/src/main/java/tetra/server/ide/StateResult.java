package tetra.server.ide;

import java.util.List;
import java.util.Optional;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.live.ExampleResult;
import tetra.server.live.FileValues;
import tetra.server.workspace.Analysis;

/** Turns the value that an example shows into its stated result. */
public final class StateResult {
  private StateResult() {}

  /** Only a value that fits in a line comment can be stated. */
  public static Optional<Diagnostic.Fix> at(Analysis file, FileValues values, Span selection) {
    for (ExampleResult result : values.results()) {
      Example example = result.example();
      String value = result.value();
      if (example.inComment()
          && example.expected() == null
          && example.extent().touches(selection.start())
          && value != null
          && result.canBeStated()) {
        Span rest = new Span(example.expression().end(), example.extent().end());
        Edit edit = new Edit(file.source().at(rest), (" ⇒ " + value).stripTrailing());
        Message title = Message.of("calls.stateResult", Truncation.line(value));
        return Optional.of(new Diagnostic.Fix(title, List.of(edit)));
      }
    }
    return Optional.empty();
  }
}
