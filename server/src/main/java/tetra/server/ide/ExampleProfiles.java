package tetra.server.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.profile.Profile;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.parser.model.Snippet;
import tetra.parser.model.capability.DataflowProgram;
import tetra.server.graph.Measurement;
import tetra.server.graph.ProfileTable;
import tetra.server.live.ExampleResult;
import tetra.server.live.FileValues;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** Adds its profile to an example's hover. Metering is slow, so it waits until somebody looks. */
public final class ExampleProfiles {
  private static final int MOST_FUNCTIONS = 10;

  private final WeakHashMap<FileModel, Map<Example, Optional<Profile>>> known = new WeakHashMap<>();

  /** The example comment under the cursor, if it has a value and can have a profile. */
  public static Optional<Example> exampleAt(Analysis file, FileValues values, int offset) {
    if (!file.program().has(DataflowProgram.class)) {
      return Optional.empty();
    }
    return values.results().stream()
        .filter(result -> result.value() != null)
        .map(ExampleResult::example)
        .filter(example -> example.inComment() && example.extent().touches(offset))
        .findFirst();
  }

  /** Blocks for as long as the budget allows, the first time. Any thread may call it. */
  public void describe(
      Analysis file, Example example, Limits budget, Cancellation cancellation, HoverText page) {
    Map<Example, Optional<Profile>> profiles = of(file);
    if (!profiles.containsKey(example)) {
      Snippet snippet =
          file.program().snippet(file.source().at(example.expression()), file.source());
      Optional<Measurement> run =
          new Measurement.Setting(file.language(), file.program(), budget, cancellation)
              .evaluate(snippet, Map.of());
      if (run.isEmpty() || cancellation.isRequested()) {
        return;
      }
      profiles.put(example, run.filter(Measurement::isComplete).map(Measurement::profile));
    }
    profiles
        .getOrDefault(example, Optional.empty())
        .ifPresentOrElse(
            profile -> describe(profile, page),
            () -> page.paragraph(Message.of("graph.profile.too-long")));
  }

  private synchronized Map<Example, Optional<Profile>> of(Analysis file) {
    return known.computeIfAbsent(file.model(), unused -> new ConcurrentHashMap<>());
  }

  private static void describe(Profile profile, HoverText page) {
    page.paragraph(ProfileTable.summary(profile));
    List<List<HoverText.Inline>> rows =
        ProfileTable.rows(profile).stream()
            .limit(MOST_FUNCTIONS)
            .map(row -> row.stream().map(page::text).toList())
            .toList();
    if (!rows.isEmpty()) {
      page.table(ProfileTable.headings(), rows);
    }
  }
}
