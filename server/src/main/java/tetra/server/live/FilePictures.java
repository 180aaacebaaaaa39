package tetra.server.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tetra.evaluator.Illustration;
import tetra.evaluator.Pictures;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Example;
import tetra.server.workspace.Analysis;

/**
 * The pictures among the values of a file's examples, constants and statements.
 *
 * @param hasErrors whether errors in the text may have kept some from showing
 */
public record FilePictures(List<Exhibit> exhibits, boolean hasErrors) {
  private static final int MOST_PICTURES = 40;
  private static final int PIXELS = 600;

  /** Of all pictures together, so that they fit in one message. */
  private static final int TOTAL_LENGTH = 500_000;

  /** An example and its picture. */
  public record Exhibit(Example example, String svg) {}

  /** Evaluates each example as inline evaluation does, and blocks until the end. */
  public static FilePictures of(Analysis file, Limits budget, Cancellation cancellation) {
    boolean hasErrors = file.program().diagnostics().stream().anyMatch(Diagnostic::isError);
    List<Example> examples =
        file.language().has(Pictures.class) ? file.model().examples() : List.of();
    Map<Example, Illustration> pictures = new LinkedHashMap<>();
    for (Example example : examples) {
      if (cancellation.isRequested() || pictures.size() == MOST_PICTURES) {
        break;
      }
      Evaluation evaluation =
          Evaluation.unasked(
              file, file.source().at(example.expression()), budget, cancellation, null);
      hasErrors |= evaluation.outcome().status() == Outcome.Status.REJECTED;
      evaluation.picture().ifPresent(picture -> pictures.put(example, picture));
    }
    List<Exhibit> exhibits = new ArrayList<>();
    int room = TOTAL_LENGTH;
    for (Map.Entry<Example, Illustration> picture : pictures.entrySet()) {
      String svg = picture.getValue().svg(PIXELS, room / (pictures.size() - exhibits.size()));
      room -= svg.length();
      exhibits.add(new Exhibit(picture.getKey(), svg));
    }
    return new FilePictures(exhibits, hasErrors);
  }
}
