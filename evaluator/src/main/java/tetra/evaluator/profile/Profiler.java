package tetra.evaluator.profile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Clock;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

/** Adds up the work and the span of an evaluation, and of each function in it. */
public final class Profiler implements Probe {
  private final Clock clock = new Clock();
  private final Map<Location, Account> accounts = new LinkedHashMap<>();
  private final Deque<Account> open = new ArrayDeque<>();

  /** The totals of one function, and the start of its outermost call. */
  private static final class Account {
    final String name;
    long calls;
    long work;
    long span;
    @Nullable Frame outermost;
    long openedAt;
    long workBefore;
    long horizonBefore;

    Account(String name) {
      this.name = name;
    }
  }

  @Override
  public Clock clock() {
    return clock;
  }

  /** Only a function's outermost call waits for its result, so a loop takes constant space. */
  @Override
  public Interest enter(Frame frame) {
    // Of calls that overlap, the clock cannot tell whose work is whose.
    if (!frame.isCall() || frame.overlaps()) {
      return Interest.CALL;
    }
    Account account =
        accounts.computeIfAbsent(
            frame.definition(), unused -> new Account(Objects.requireNonNull(frame.name())));
    account.calls++;
    if (account.outermost != null) {
      return Interest.CALL;
    }
    open.push(account);
    account.outermost = frame;
    account.openedAt = clock.now();
    account.workBefore = clock.work();
    account.horizonBefore = clock.horizon();
    clock.setHorizon(clock.now());
    return Interest.RESULT;
  }

  @Override
  public void leave(Frame frame, Value result) {
    if (!open.isEmpty() && open.element().outermost == frame) {
      close(open.pop());
    }
  }

  private void close(Account account) {
    account.outermost = null;
    account.work += clock.work() - account.workBefore;
    account.span += clock.horizon() - account.openedAt;
    clock.setHorizon(Math.max(clock.horizon(), account.horizonBefore));
  }

  /** Call it after the evaluation. Of one that was stopped, it tells what was done until then. */
  public Profile profile() {
    while (!open.isEmpty()) {
      close(open.pop());
    }
    List<Profile.Share> shares = new ArrayList<>();
    accounts.forEach(
        (place, account) ->
            shares.add(
                new Profile.Share(
                    account.name,
                    place,
                    account.calls,
                    new Profile.Cost(account.work, account.span))));
    shares.sort(Comparator.comparingLong(share -> -share.cost().work()));
    return new Profile(new Profile.Cost(clock.work(), clock.horizon()), List.copyOf(shares));
  }
}
