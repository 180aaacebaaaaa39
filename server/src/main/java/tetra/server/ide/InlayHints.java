package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.parser.util.TextOrder;
import tetra.server.calls.LineValues;
import tetra.server.live.ExampleResult;
import tetra.server.live.FileValues;
import tetra.server.live.SelectedCalls;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** The short texts that an editor shows in the code. Values stand at the ends of lines. */
public final class InlayHints {
  private static final int PART_LENGTH = 24;

  private InlayHints() {}

  /**
   * One line to show at an offset.
   *
   * @param tooltip the longer story; may be empty
   * @param click what a click on it does, where the editor allows one
   */
  public record Hint(int offset, String label, HoverText tooltip, @Nullable Action click) {
    Hint(int offset, String label, HoverText tooltip) {
      this(offset, label, tooltip, null);
    }
  }

  public static List<Hint> in(
      Analysis file,
      Span range,
      FileValues values,
      Catalogue catalogue,
      Supplier<HoverText> pages) {
    List<Hint> hints = new ArrayList<>();
    for (CodeNote note :
        file.model().capability(CodeNotes.class).map(CodeNotes::hints).orElse(List.of())) {
      if (range.touches(note.span().end())) {
        hints.add(
            new Hint(note.span().end(), Truncation.line(catalogue.text(note.text())), pages.get()));
      }
    }
    Lines lines = file.source().lines();
    for (LineValues.Line line : lineValues(file, values.calls(), catalogue).lines()) {
      Span span = lines.span(line.line());
      if (overlaps(range, span)) {
        HoverText tooltip = pages.get();
        if (line.label().contains("…")) {
          tooltip.codeBlock(file.languageId(), line.whole());
        }
        hints.add(new Hint(span.end(), line.label(), tooltip));
      }
    }
    for (ExampleResult result : values.results()) {
      Span line = lines.span(lines.lineOf(result.example().extent().end()));
      int end = line.end();
      Message label = overlaps(range, line) ? label(result) : null;
      if (label != null) {
        HoverText tooltip = pages.get();
        result.describe(file.languageId(), tooltip, 1_000);
        hints.add(
            new Hint(
                end,
                owner(file, result.example(), line)
                    + Truncation.line(
                        result.cause() == null
                            ? catalogue.text(label)
                            : firstSentence(catalogue.text(label))),
                tooltip,
                CodeLenses.causeOf(file, result).orElse(null)));
      }
    }
    hints.sort(Comparator.comparingInt(Hint::offset));
    return hints;
  }

  /** Advice after it would run off the screen, and the tooltip has it. Quoted code ends nothing. */
  private static String firstSentence(String text) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      quoted ^= text.charAt(i) == '`';
      if (!quoted && text.startsWith(". ", i)) {
        return text.substring(0, i + 1);
      }
    }
    return text;
  }

  private static boolean overlaps(Span range, Span line) {
    return range.start() <= line.end() && line.start() <= range.end();
  }

  private static LineValues lineValues(Analysis file, SelectedCalls calls, Catalogue catalogue) {
    LineValues values = new LineValues(file.source(), catalogue);
    calls.shown().forEach(shown -> values.add(shown.call(), shown.details()));
    for (Location step : calls.unreached()) {
      Span line = file.source().lines().span(step.line() - 1);
      String before = file.source().text(new Span(line.start(), step.span().start()));
      String text = Truncation.upTo(Truncation.line(step.text()), PART_LENGTH);
      values.addNote(
          step,
          before.isBlank() && step.span().end() + 1 >= line.end()
              ? catalogue.text("calls.unreached")
              : catalogue.text("calls.unreached.part", text));
    }
    return values;
  }

  /** Where a line has several values, each is led by the start of what it is the value of. */
  private static String owner(Analysis file, Example example, Span line) {
    List<Example> all = file.model().examples();
    int at = TextOrder.firstFrom(all, Example::extent, example.extent().start());
    boolean shares =
        (at > 0 && all.get(at - 1).extent().end() > line.start())
            || (at + 1 < all.size() && all.get(at + 1).extent().end() <= line.end());
    if (!shares || example.inComment()) {
      return "";
    }
    String text =
        TextOrder.within(file.model().outline(), Definition::extent, example.extent()).stream()
            .map(Definition::name)
            .findFirst()
            .orElseGet(() -> file.source().text(example.expression()));
    return Truncation.upTo(Truncation.line(text), PART_LENGTH) + " ";
  }

  private static @Nullable Message label(ExampleResult result) {
    Example example = result.example();
    if (result.cause() != null) {
      return Message.of("editor.hint.failed", result.cause());
    }
    if (result.value() == null) {
      return result.stop() == null ? null : Message.of("editor.hint.stopped", result.stop());
    }
    if (example.expected() != null && result.mismatch() == null) {
      return Message.of("editor.hint.confirmed");
    }
    return Message.of("editor.hint.value", visible(result.value()));
  }

  /** An empty value would look like a missing one. */
  private static Object visible(String value) {
    return value.isEmpty() ? Message.of("editor.hint.empty") : value;
  }
}
