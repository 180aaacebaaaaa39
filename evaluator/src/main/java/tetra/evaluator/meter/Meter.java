package tetra.evaluator.meter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Observer;
import tetra.evaluator.Value;
import tetra.parser.text.Location;

/**
 * The clock of an ideal machine, on which each operation takes one tick and starts as soon as its
 * operands exist. A language runs on one thread, and sets the clock back for independent work.
 */
public final class Meter {
  private static final int VALUE_LENGTH = 400;

  private final Set<Location> wanted;
  private final Set<Location> watched = new HashSet<>();
  private final Map<Location, String> values = new HashMap<>();
  private final Map<Location, Account> accounts = new LinkedHashMap<>();
  private final Observer.Call recorder = new Recorder();
  private final Deque<Account> open = new ArrayDeque<>();
  private long now;
  private long work;

  /** When the last operation of the innermost open account ends. */
  private long horizon;

  /** The totals of one function, and the start of its outermost call. */
  public static final class Account {
    private final String name;
    private long calls;
    private long work;
    private long span;
    private boolean open;
    private long openedAt;
    private long workBefore;
    private long horizonBefore;

    private Account(String name) {
      this.name = name;
    }
  }

  /**
   * Keeps the values in the first call of the functions whose names are defined at these places.
   */
  public Meter(Set<Location> wanted) {
    this.wanted = wanted;
  }

  public long now() {
    return now;
  }

  public void setNow(long time) {
    now = time;
  }

  /** Goes on no earlier than this. */
  public void await(long time) {
    now = Math.max(now, time);
  }

  /** Counts an application of one predefined function to one value. */
  public void operation() {
    work++;
    horizon = Math.max(horizon, ++now);
  }

  /**
   * Counts a call of a user's function, which is an operation too.
   *
   * @return what to {@link #leave} once the result is complete; null inside another call of the
   *     function, so that a loop of tail calls has nothing to come back for
   */
  public @Nullable Account enter(String name, Location function) {
    Account account = accounts.computeIfAbsent(function, unused -> new Account(name));
    account.calls++;
    boolean outermost = !account.open;
    if (outermost) {
      account.open = true;
      open.push(account);
      account.openedAt = now;
      account.workBefore = work;
      account.horizonBefore = horizon;
      horizon = now;
    }
    operation();
    return outermost ? account : null;
  }

  public void leave(Account account) {
    account.open = false;
    open.remove(account);
    account.work += work - account.workBefore;
    account.span += horizon - account.openedAt;
    horizon = Math.max(horizon, account.horizonBefore);
  }

  /**
   * Where a call reports the value of each expression, by its place; null if nobody wants them. A
   * delay, a handler or a local function that has run reports its result under its own place.
   *
   * @param madeByWatched whether it is a local function that a watched call defined
   */
  public Observer.@Nullable Call watch(Location function, boolean madeByWatched) {
    return (madeByWatched || wanted.contains(function)) && watched.add(function) ? recorder : null;
  }

  /** The start of each reported value, as printed. */
  public Map<Location, String> values() {
    return Map.copyOf(values);
  }

  /** Call it after the evaluation. Of one that was stopped, it tells what was done until then. */
  public Profile profile() {
    List.copyOf(open).forEach(this::leave);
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
    return new Profile(new Profile.Cost(work, horizon), List.copyOf(shares));
  }

  private final class Recorder implements Observer.Call {
    @Override
    public void bound(Location expression, Value value) {
      values.put(expression, value.excerpt(VALUE_LENGTH).marked());
    }

    @Override
    public void returned(Value result) {}
  }
}
