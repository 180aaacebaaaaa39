package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.model.capability.StaticTypes;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.live.ExampleResult;
import tetra.server.live.FileValues;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** The short texts that an editor shows inside the code. */
public final class InlayHints {
  private InlayHints() {}

  /**
   * One line to show at an offset.
   *
   * @param tooltip the longer story; may be empty
   */
  public record Hint(int offset, String label, HoverText tooltip) {}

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
    BiConsumer<String, Map<Location, String>> addAll =
        (key, texts) ->
            texts.forEach(
                (place, value) -> {
                  if (range.touches(place.span().end())) {
                    String label = catalogue.text(key, visible(value));
                    hints.add(
                        new Hint(
                            file.model()
                                .capability(StaticTypes.class)
                                .map(types -> types.endOfBinding(place.span()))
                                .orElse(place.span().end()),
                            Truncation.line(label),
                            pages.get()));
                  }
                });
    addAll.accept("editor.hint.binding", values.firstBindingsIn(file.source()));
    addAll.accept("editor.hint.clause", values.firstChoicesIn(file.source()));
    for (ExampleResult result : values.results()) {
      int end = result.example().extent().end();
      Message label = range.touches(end) ? label(result) : null;
      if (label != null) {
        HoverText tooltip = pages.get();
        result.describe(file.languageId(), tooltip, 1_000);
        hints.add(new Hint(end, Truncation.line(catalogue.text(label)), tooltip));
      }
    }
    hints.sort(Comparator.comparingInt(Hint::offset));
    return hints;
  }

  private static @Nullable Message label(ExampleResult result) {
    Example example = result.example();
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
