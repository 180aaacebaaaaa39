package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import tetra.evaluator.Evaluations;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.model.capability.Refactorings;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

class RefactoringLawsTest {
  private static final int STEPS = 25;

  /** Delayed lists print their source text, so the results are compared without it. */
  private static final Pattern DELAYED = Pattern.compile("\\{[^{}]*}");

  @Property(seed = "8", tries = 40, shrinking = ShrinkingMode.OFF)
  void refactoringChangesNeitherResultsNorOutput(@ForAll long seed, @ForAll boolean prints) {
    ProgramGenerator generator = new ProgramGenerator(seed, prints);
    String original = generator.program().replace("40000:", "0:");
    String calls = generator.calls().replace("40000:", "0:");
    Random random = new Random(seed);
    String program = original;
    for (int i = 0; i < STEPS; i++) {
      program = refactored(program, random);
    }
    assertThat(program).isNotEqualTo(original);
    assertThat(behaviour(program, calls))
        .as("%s%n%s", original, program)
        .isEqualTo(behaviour(original, calls));
  }

  private static String refactored(String text, Random random) {
    Frontend frontend = new Pifagor().frontend();
    ParsedFile file = frontend.parse(Source.withoutFile("text", text));
    FileModel model = frontend.link(List.of(file), FileResolver.NONE).model(file.source());
    int offset = random.nextInt(text.length());
    List<Refactoring> offered =
        new ArrayList<>(
            model.capability(Refactorings.class).orElseThrow().refactorings(Span.at(offset)));
    file.nodesAt(offset)
        .forEach(
            node ->
                offered.addAll(
                    model.capability(Refactorings.class).orElseThrow().refactorings(node)));
    offered.removeIf(refactoring -> refactoring.title().baseKey().equals("refactor.overload"));
    Collections.shuffle(offered, random);
    Refactoring.Kind wanted = Refactoring.Kind.values()[random.nextInt(3)];
    return offered.stream()
        .min(Comparator.comparing(refactoring -> refactoring.kind() != wanted))
        .map(refactoring -> Edit.applied(file.source().whole(), refactoring.edits()))
        .orElse(text);
  }

  private static String behaviour(String program, String calls) {
    Evaluations.Result result = Evaluations.evaluate(new Pifagor(), program, calls);
    String shown = result.value() + "\n" + result.output();
    while (DELAYED.matcher(shown).find()) {
      shown = DELAYED.matcher(shown).replaceAll("delayed");
    }
    return shown;
  }
}
