package tetra.server.live;

import java.util.Optional;
import java.util.stream.Stream;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.calls.CallDetails;
import tetra.server.calls.RecordedCall;
import tetra.server.workspace.Analysis;

/**
 * The call whose values a function shows.
 *
 * @param file the example's, which need not be the function's
 * @param index its place among the example's calls of this function, from 1
 */
public record ShownCall(
    Analysis file, Example example, long index, RecordedCall call, CallDetails details) {
  private static final int ARGUMENT_LENGTH = 40;

  public Location function() {
    return call.definition();
  }

  /** The example's line, from 0. */
  public int line() {
    return file.source().lines().lineOf(example.extent().start());
  }

  /** Such as {@code call 4 of 177 · fib 7}. */
  public Message title(Count count) {
    return Message.of(
        "calls.title",
        Long.toString(index),
        Math.max(index, count.calls()) + (count.isExact() ? "" : "+"),
        summary(call));
  }

  /** The function and the start of the argument. */
  public static String summary(RecordedCall call) {
    String argument = Truncation.upTo(Truncation.line(call.argument()), ARGUMENT_LENGTH);
    return (call.function() + " " + argument).strip();
  }

  /** The function's whole text. For a local one, it is the part of it that has reported. */
  public Span extent() {
    Location function = function();
    return topLevel()
        .map(Definition::extent)
        .orElseGet(
            () ->
                Stream.concat(
                        details.values().keySet().stream(), details.bindings().keySet().stream())
                    .filter(place -> place.source().equals(function.source()))
                    .map(Location::span)
                    .reduce(function.span(), Span::union));
  }

  boolean isTopLevel() {
    return topLevel().isPresent();
  }

  private Optional<Definition> topLevel() {
    return Outlines.around(file.program(), function())
        .filter(definition -> definition.location().equals(function()));
  }

  /**
   * How many times an example calls a function.
   *
   * @param isExact false if there may be more
   */
  public record Count(long calls, boolean isExact) {}
}
