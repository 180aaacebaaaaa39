package tetra.evaluator.schedule;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.probe.Timeline;
import tetra.parser.text.Location;

/**
 * Tells a probe what happens under a schedule. Calls overlap, so a frame is resumed for each report
 * about it, and suspended when another's turn comes. Each value is reported when it becomes ready.
 * Methods that report details need a scope that {@link Scope#hasDetails}.
 */
public final class Watcher {
  long now;

  private final Reporter reporter;
  private final @Nullable Timeline timeline;
  private final ScheduledFrame.Run run;
  private final Set<Object> dropped = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Reports of containers that lacked elements, to be made again. */
  private final Set<Runnable> unfinished = new LinkedHashSet<>();

  /** The followed applications that have fired and have no value yet. */
  private final Set<Object> fired = Collections.newSetFromMap(new IdentityHashMap<>());

  private @Nullable Frame latest;

  /** How the probe sees a scope. */
  static final class View {
    final ScheduledFrame frame;
    final boolean detailed;

    /** False inside a call that the probe has dropped, where the frame is that of a caller. */
    final boolean own;

    /** A statement that has started, and has done nothing yet. */
    @Nullable Location comingStep;

    @Nullable Location step;
    @Nullable View outer;

    View(ScheduledFrame frame, boolean own) {
      this.frame = frame;
      this.own = own;
      detailed = own && frame.hasDetails();
    }
  }

  /**
   * What is called.
   *
   * @param code the same object for all calls of one function
   * @param maker for a local function, the scope that made it
   */
  public record Callee(
      Object code, @Nullable String name, Location definition, @Nullable Scope maker) {}

  Watcher(Reporter reporter, @Nullable Timeline timeline, ScheduledFrame.Run run) {
    this.reporter = reporter;
    this.timeline = timeline;
    this.run = run;
  }

  /** Gives the scope of a call, or of top-level code if there is no argument. */
  public Scope enter(Scope scope, int index, Callee callee, @Nullable Object argument) {
    View around = scope.view;
    if (!dropped.contains(callee.code)) {
      Scope maker = callee.maker;
      ScheduledFrame frame =
          new ScheduledFrame(
              run,
              callee.name,
              callee.definition,
              argument,
              around == null ? null : new Frame.Caller(around.frame, around.step),
              maker != null && maker.hasDetails() ? viewOf(maker).frame : null);
      focus(scope);
      if (reporter.enter(frame)) {

        latest = frame;
        return new Scope(scope, index, new View(frame, true));
      }
      dropped.add(callee.code);
    }
    return unreported(scope, index);
  }

  /** Gives the scope of a call of which the probe hears nothing. */
  public Scope unreported(Scope scope, int index) {
    View around = scope.view;
    return new Scope(
        scope, index, around == null || !around.own ? around : new View(around.frame, false));
  }

  /** Ends what {@link #enter} began, once its result is ready. */
  public void leave(Scope call, Location whole, Object result) {
    View view = call.view;
    if (view != null && view.own) {
      Then.run(
          result,
          ready -> {
            if (view.detailed) {
              value(call, whole, Probe.Role.RESULT, ready);
            }
            // The caller is on top afterwards, as it is under any schedule.
            unfocus();
            Frame.Caller caller = view.frame.caller();
            if (caller != null) {
              reporter.resume(caller.frame());
            }
            reporter.resume(view.frame);
            reporter.complete(run.show(ready));
            againWhenComplete(ready, () -> reporter.probe.completed(view.frame, run.show(ready)));
          });
    }
  }

  /**
   * Gives the scope of a statement. All statements start at once, so the step is reported only when
   * the statement first does something, and has the data for that.
   */
  public Scope step(Scope scope, int index, Location place) {
    View outer = viewOf(scope);
    View view = new View(outer.frame, true);
    view.comingStep = place;
    view.step = place;
    view.outer = outer;
    return new Scope(scope, index, view);
  }

  /** Reports the step when the statement's value is ready, if it has fired nothing before. */
  public void stepEnds(Scope statement, Object value) {
    Then.run(value, unused -> takeStep(statement));
  }

  private void takeStep(Scope scope) {
    View view = viewOf(scope);
    if (view.comingStep != null) {
      focus(scope);
      takeStep(view);
    }
  }

  private void takeStep(View view) {
    Location place = view.comingStep;
    if (place != null) {
      view.comingStep = null;
      takeStep(Objects.requireNonNull(view.outer));
      view.frame.latest = place;
      reporter.probe.step(view.frame, place);
    }
  }

  public void value(Scope scope, Location place, Probe.Role role, Object value) {
    Then.run(
        value,
        ready ->
            report(
                scope, ready, frame -> reporter.probe.value(frame, place, role, run.show(ready))));
  }

  /** Without a place for its name, the frame shows it but no binding is reported. */
  public void bind(Scope scope, @Nullable Location name, ScheduledFrame.Local local) {
    Then.run(
        local.value(),
        ready -> {
          takeStep(scope);
          ScheduledFrame frame = viewOf(scope).frame;
          frame.add(
              new ScheduledFrame.Local(local.name(), local.visible(), local.variable(), ready));
          if (name != null) {
            report(scope, ready, unused -> reporter.probe.bound(frame, name, run.show(ready)));
          }
        });
  }

  private void report(Scope scope, Object value, Consumer<Frame> report) {
    Runnable focused =
        () -> {
          focus(scope);
          report.accept(viewOf(scope).frame);
        };
    focused.run();
    againWhenComplete(value, focused);
  }

  private void againWhenComplete(Object value, Runnable report) {
    Cell awaited = run.awaitedBy(value);
    if (awaited != null) {
      unfinished.add(report);
      awaited.await(
          Task.of(
              () -> {
                unfinished.remove(report);
                report.run();
              }));
    }
  }

  /** The run is over: shows what has arrived in the containers that never became complete. */
  void finish() {
    unfinished.forEach(Runnable::run);
    unfocus();
  }

  /** A delay or a handler starts. */
  public void opens(Scope scope, Location place) {
    takeStep(scope);
    focus(scope);
    reporter.probe.chose(viewOf(scope).frame, place, null);
    if (timeline != null) {
      timeline.opens(viewOf(scope).frame, place, now);
    }
  }

  /** Follows a new application, or a read, until it gives its value. */
  public void follow(Scope scope, Location place, Object value) {
    Timeline hearer = timeline;
    if (hearer != null) {
      Frame frame = viewOf(scope).frame;
      hearer.waits(frame, place, now);
      Then.run(
          value, ready -> hearer.gives(frame, place, now, run.show(ready), fired.remove(value)));
    }
  }

  /** For a scope with or without details. */
  public void failed(Scope scope, Location place, Object failure) {
    focus(scope);
    reporter.failed(place, run.show(failure));
  }

  void fires(TimedWork application) {
    if (application.scope.hasDetails()) {
      takeStep(application.scope);
      if (timeline != null) {
        fired.add(application);
        timeline.fires(viewOf(application.scope).frame, application.extent(), now);
      }
    }
  }

  /** Makes the scope's frame the top of the stack. */
  void focus(Scope scope) {
    View view = scope.view;
    if (view == null) {
      unfocus();
      return;
    }
    if (reporter.top() != view.frame) {
      unfocus();
      reporter.resume(view.frame);
      latest = view.frame;
    }
    if (view.step != null && view.comingStep == null) {
      view.frame.latest = view.step;
    }
  }

  /** Leaves a frame on the stack for a stop to be reported in. */
  void focusLatest() {
    if (reporter.top() == null && latest != null) {
      reporter.resume(latest);
    }
  }

  private void unfocus() {
    while (reporter.top() != null) {
      reporter.interrupt();
    }
  }

  private static View viewOf(Scope scope) {
    return Objects.requireNonNull(scope.view);
  }
}
