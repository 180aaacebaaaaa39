package tetra.server.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.replay.WaitingCalls;
import tetra.evaluator.result.Cause;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.evaluator.schedule.Waits;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.markup.HoverText;
import tetra.server.reply.StatedResult;
import tetra.server.workspace.Analysis;

/**
 * What an example gave when it was evaluated unasked.
 *
 * @param value as printed, marked if cut; null if there is none
 * @param image the value as a small SVG document, if it is a picture
 * @param stop why there is no value; null also if an error in the text kept it from running
 * @param cause what went wrong: the failure in the value, unless that is the stated result, or the
 *     run-time error
 * @param origins where it stopped, or where the failure that is its value arose
 * @param mismatch the problem with its stated result
 */
public record ExampleResult(
    Example example,
    @Nullable String value,
    @Nullable String image,
    @Nullable Message stop,
    @Nullable Message cause,
    String printed,
    List<Diagnostic> origins,
    @Nullable Diagnostic mismatch) {

  private static final int VALUE_LENGTH = 10_000;
  private static final int IMAGE_PIXELS = 200;

  /** VS Code cuts a hover at 100,000 characters, and Base64 adds a third. */
  private static final int IMAGE_LENGTH = 60_000;

  static ExampleResult of(Analysis file, Example example, Evaluation evaluation) {
    Source source = file.source();
    Outcome outcome = evaluation.outcome();
    Value value = outcome.value();
    Span expected = example.expected();
    Message stop = stopOf(outcome);
    Diagnostic mismatch = null;
    if (expected != null && value != null && !evaluation.confirms(example, source)) {
      mismatch = withFix(StatedResult.mismatch(source.at(expected), value), value);
    } else if (expected != null && stop != null && outcome.status() == Outcome.Status.FAILED) {
      mismatch = Diagnostic.error(Diagnostic.Kind.RUNTIME, source.at(expected), stop);
    }
    return new ExampleResult(
        example,
        value == null ? null : value.excerpt(VALUE_LENGTH).marked(),
        evaluation.picture().map(picture -> picture.svg(IMAGE_PIXELS, IMAGE_LENGTH)).orElse(null),
        stop,
        expected != null && mismatch == null ? null : causeOf(outcome),
        evaluation.printed().marked(),
        outcome.status() == Outcome.Status.REJECTED ? List.of() : outcome.diagnostics(),
        mismatch);
  }

  private static @Nullable Message causeOf(Outcome outcome) {
    Value value = outcome.value();
    if (value == null) {
      return outcome.status() == Outcome.Status.FAILED ? stopOf(outcome) : null;
    }
    Cause cause = outcome.diagnostics().isEmpty() ? null : value.cause();
    return cause == null ? null : cause.words();
  }

  /** A warning at the expression where an example comment went wrong, if that is outside it. */
  public Optional<Diagnostic> guilty(Source source) {
    if (cause == null || !example.inComment() || origins.isEmpty()) {
      return Optional.empty();
    }
    Diagnostic origin = origins.get(0);
    Location place = origin.location();
    if (place.source().equals(source) && example.extent().encloses(place.span())) {
      return Optional.empty();
    }
    Message message =
        Message.of("editor.exampleFails", cause, source.at(example.expression()).line());
    return Optional.of(
        new Diagnostic(
            origin.kind(),
            Diagnostic.Severity.WARNING,
            place,
            message,
            origin.related(),
            origin.fixes()));
  }

  /** For a deadlock, each read that waits; otherwise the guilty expression. */
  List<Diagnostic> marks(Source source) {
    List<Diagnostic> marks = new ArrayList<>();
    int line = source.at(example.expression()).line();
    for (Diagnostic origin : example.inComment() ? origins : List.<Diagnostic>of()) {
      for (Diagnostic.Related read : Waits.readsIn(origin)) {
        Message message = Message.of("schedule.deadlock.example", line, read.message());
        marks.add(Diagnostic.warning(origin.kind(), read.location(), message));
      }
    }
    return marks.isEmpty() ? guilty(source).stream().toList() : marks;
  }

  private static @Nullable Message stopOf(Outcome outcome) {
    return switch (outcome.status()) {
      case OK, REJECTED, CANCELLED -> null;
      case EFFECT_REFUSED -> Message.of("editor.hasEffects");
      case FAILED, LIMIT ->
          outcome.diagnostics().stream().map(Diagnostic::message).findFirst().orElse(null);
    };
  }

  /** Only a value that fits in a line comment can be accepted. */
  private static Diagnostic withFix(Diagnostic mismatch, Value value) {
    Excerpt text = value.excerpt(VALUE_LENGTH);
    if (text.cut() || text.text().lines().count() > 1) {
      return mismatch;
    }
    Message title = Message.of("editor.acceptValue", Truncation.line(text.text()));
    return mismatch.withFix(title, new Edit(mismatch.location(), text.text()));
  }

  /** Whether the value is whole, and fits in a line comment. */
  public boolean canBeStated() {
    return value != null && value.length() < VALUE_LENGTH && value.lines().count() == 1;
  }

  public void describe(String language, HoverText page, int maxLength) {
    if (value != null) {
      page.codeBlock(language, "⇒ " + Truncation.upTo(value, maxLength));
    }
    for (Diagnostic origin : origins) {
      Location place = origin.location();
      page.paragraph(
          Message.of("editor.hover.origin", place.source().name(), place.line(), origin.message()));
      for (Diagnostic.Related note : origin.related()) {
        Location noted = note.location();
        page.paragraph(
            WaitingCalls.isLine(note)
                ? note.message()
                : Message.of(
                    "editor.hover.origin", noted.source().name(), noted.line(), note.message()));
      }
    }
    if (!printed.isEmpty()) {
      page.paragraph(Message.of("editor.hover.printed"));
      page.codeBlock("text", Truncation.upTo(printed.stripTrailing(), maxLength));
    }
  }
}
