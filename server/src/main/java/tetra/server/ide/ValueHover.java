package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Occurrence;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.live.SelectedCalls;
import tetra.server.live.ShownCall;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** The part of a hover that gives the value of a name or an expression in the selected call. */
final class ValueHover {
  private static final int EXPRESSION_LENGTH = 60;

  private ValueHover() {}

  private record Found(ShownCall call, Location place, String sign, String value) {}

  /** Adds it to the page, and gives the span that it is about. */
  static Optional<Span> describe(
      Analysis file, SelectedCalls calls, int offset, @Nullable Occurrence name, HoverText page) {
    Optional<Found> found = binding(file, calls, name).or(() -> expression(file, calls, offset));
    found.ifPresent(
        each -> {
          String text = each.place().text().replaceAll("\\s+", " ");
          page.codeBlock(
              file.languageId(),
              Truncation.upTo(text, EXPRESSION_LENGTH) + each.sign() + each.value());
          if (each.value().isEmpty()) {
            page.paragraph(Message.of("editor.hint.empty"));
          }
          page.paragraph(Message.of("calls.hover", each.call().title(calls.count(each.call()))));
        });
    return found.map(each -> each.place().span());
  }

  private static Optional<Found> binding(
      Analysis file, SelectedCalls calls, @Nullable Occurrence name) {
    if (name == null) {
      return Optional.empty();
    }
    for (ShownCall call : calls.shown()) {
      for (Definition definition : name.symbol().definitions()) {
        String value = call.details().bindings().get(definition.location());
        if (value != null) {
          return Optional.of(new Found(call, file.source().at(name.span()), " = ", value));
        }
      }
    }
    return Optional.empty();
  }

  /** The smallest one that says more than its own text, as a literal or a function does not. */
  private static Optional<Found> expression(Analysis file, SelectedCalls calls, int offset) {
    List<Found> around = new ArrayList<>();
    for (ShownCall call : calls.shown()) {
      call.details()
          .values()
          .forEach(
              (place, value) -> {
                boolean isItself =
                    value.role() == Probe.Role.PLAIN && value.text().equals(place.text());
                if (place.source().equals(file.source())
                    && place.span().start() <= offset
                    && offset < place.span().end()
                    && !isItself) {
                  around.add(new Found(call, place, " ⇒ ", value.text()));
                }
              });
    }
    return around.stream().min(Comparator.comparingInt(found -> found.place().span().length()));
  }
}
