package tetra.evaluator.smile.ready;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Task;
import tetra.evaluator.schedule.Then;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Swarm;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Makes containers of values that may not be ready, and spreads applications over containers. */
final class Groups {
  private final ReadyRun run;
  private final Scheduler scheduler;

  /** The members of a display that is written as the function: values, cells or such displays. */
  record Members(List<Object> functions) {}

  /** Starts the work on one element, which may be a cell. */
  private interface Action {
    Object start(Object element, int position);
  }

  Groups(ReadyRun run, Scheduler scheduler) {
    this.run = run;
    this.scheduler = scheduler;
  }

  /** A tuple or a vector. Takes the array over. */
  Object row(Object[] values) {
    return AllReady.of(scheduler, values, Rows::of);
  }

  /**
   * A container of any kind.
   *
   * @param splices which members of a queue give their elements
   * @param inside has a position for each member
   */
  Object container(
      Type type, Object[] members, IntPredicate splices, Scope inside, Location place) {
    if (type.is(Type.Kind.SWARM)) {
      Slots slots = new Slots(scheduler, members.length, null, false);
      for (int i = 0; i < members.length; i++) {
        int position = i;
        Then.run(
            members[i],
            value -> {
              slots.cells.fill(position, value);
              slots.announce(position);
            });
      }
      return new Swarm(slots.cells, 0);
    }
    if (!type.is(Type.Kind.QUEUE)) {
      return row(members);
    }
    Channel channel = new Channel(scheduler, new Object[0]);
    for (int i = 0; i < members.length; i++) {
      int position = i;
      if (splices.test(i)) {
        Then.run(
            run.opened(members[i], inside, i, place),
            source -> channel.follow((Queue) source, inside, position, place));
      } else {
        Then.run(members[i], value -> channel.add(value, inside, position, place));
      }
    }
    return channel.queue;
  }

  /** {@code x::f}. */
  Object each(Operation.Each each, Object x, Object f, Scope inside, Site site) {
    Object data = run.opened(x, inside, 0, site.place());
    Object function = run.opened(f, inside, 0, site.place());
    return run.when(
        data,
        container ->
            map(
                container,
                each.type(),
                inside,
                site,
                (element, i) -> run.apply(each.operation(), element, function, inside, i, site)));
  }

  /** Applies a container of functions. */
  Object fan(Operation.Fan fan, Object x, Object f, Scope inside, Site site) {
    List<Operation> operations = fan.operations();
    Object data = run.opened(x, inside, 0, site.place());
    Action action =
        (function, i) ->
            run.apply(
                operations.get(operations.size() == 1 ? 0 : i), data, function, inside, i, site);
    if (!(f instanceof Members members)) {
      return run.when(
          run.opened(f, inside, 0, site.place()),
          container -> map(container, fan.type(), inside, site, action));
    }
    Object[] results = new Object[members.functions.size()];
    Arrays.setAll(results, i -> action.start(members.functions.get(i), i));
    return container(
        fan.type(),
        results,
        i -> fan.splices() && operations.get(i).type().is(Type.Kind.QUEUE),
        inside,
        site.place());
  }

  private Object map(Object source, Type type, Scope inside, Site site, Action action) {
    Location place = site.place();
    if (source instanceof Queue queue) {
      QueueMap map = new QueueMap(queue, inside, place, action);
      map.resume();
      return map.results.queue;
    }
    Object[] results =
        (Object[]) Rows.create(scheduler.budget, Type.Kind.ANY, Containers.length(source));
    for (int i = 0; i < results.length; i++) {
      scheduler.budget.check();
      Object element =
          source instanceof Swarm swarm
              ? Slots.read(swarm.cells(), i, inside, i, place)
              : Rows.at(source, i);
      results[i] = action.start(element, i);
    }
    return container(type, results, i -> false, inside, place);
  }

  /** Starts the action on each element of a queue as it arrives. */
  private final class QueueMap extends Task {
    final Channel results = new Channel(scheduler, new Object[0]);
    private final Queue source;
    private final Scope inside;
    private final Location place;
    private final Action action;
    private int taken;

    QueueMap(Queue source, Scope inside, Location place, Action action) {
      this.source = source;
      this.inside = inside;
      this.place = place;
      this.action = action;
    }

    @Override
    protected void resume() {
      while (taken < source.remaining()) {
        scheduler.budget.check();
        int position = taken++;
        Then.run(
            action.start(source.at(position), position),
            result -> results.add(result, inside, position, place));
      }
      Channel channel = Channel.of(source);
      if (!channel.hasEnded()) {
        channel.whenChanged().await(this);
      }
    }
  }
}
