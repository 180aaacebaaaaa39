package tetra.evaluator.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** Records a traced evaluation in any language as lines of text, for tests. */
public final class Trace implements Probe {
  private static final int MAX_VALUE = 200;

  private final List<String> events = new ArrayList<>();
  private final Deque<Frame> stack = new ArrayDeque<>();
  private final List<Location> places = new ArrayList<>();
  private final @Nullable String watched;

  private Trace(@Nullable String watched) {
    this.watched = watched;
  }

  /** Each step shows its text and the locals. It checks that the step is one that was declared. */
  public static List<String> of(Language language, String prelude, String expression) {
    return new Trace(null).record(language, prelude, expression);
  }

  /** Each step shows the value of {@code watched} in its frame in place of the locals. */
  public static List<String> watching(
      Language language, String prelude, String expression, String watched) {
    return new Trace(watched).record(language, prelude, expression);
  }

  private List<String> record(Language language, String prelude, String expression) {
    Program program = Evaluations.link(language, prelude);
    Snippet snippet = Evaluations.snippet(program, expression);
    assertThat(snippet.blockingErrors()).isEmpty();
    WatchedSession session = language.watch(program, this);
    Outcome outcome = session.evaluate(snippet, host());
    for (Location place : places) {
      if (program.sources().contains(place.source())) {
        assertThat(session.steps(place.source())).as(place.text()).contains(place.span());
      }
    }
    if (outcome.status() == Outcome.Status.OK) {
      assertThat(stack).isEmpty();
    } else {
      events.add(outcome.status() + " in " + stack.stream().map(Frame::name).toList());
    }
    return events;
  }

  private static Host host() {
    return Host.of(new CapturedWorld(0), Limits.NONE);
  }

  @Override
  public Interest enter(Frame frame) {
    resume(frame);
    return Interest.DETAILS;
  }

  @Override
  public void resume(Frame frame) {
    stack.push(frame);
    events.add("enter " + Objects.requireNonNullElse(frame.name(), "top"));
  }

  @Override
  public void step(Frame frame, Location place) {
    assertThat(frame).isSameAs(stack.element());
    places.add(place);
    events.add(place.text() + " | " + (watched == null ? locals() : watch(watched)));
  }

  private String locals() {
    return stack.element().locals().stream()
        .map(local -> local.name() + "=" + text(local.value()))
        .collect(Collectors.joining(" ", "[", "]"));
  }

  private String watch(String expression) {

    Outcome outcome =
        stack.element().evaluate(Source.withoutFile("watch", expression).whole(), host());

    return outcome.value() == null ? outcome.status().name() : text(outcome.value());
  }

  @Override
  public void leave(Frame frame, Value result) {
    suspend(frame, result);
  }

  @Override
  public void suspend(Frame frame, @Nullable Value result) {
    assertThat(stack.pop()).isSameAs(frame);
    if (result != null) {
      events.add("leave " + text(result));
    }
  }

  @Override
  public void tailCall(Frame frame) {
    assertThat(stack.pop()).isSameAs(frame);
    events.add("tail");
  }

  @Override
  public void failed(Frame frame, Location place, Value failure) {
    events.add("failed " + place.text() + " " + text(failure));
  }

  private static String text(Value value) {
    return value.excerpt(MAX_VALUE).marked();
  }
}
