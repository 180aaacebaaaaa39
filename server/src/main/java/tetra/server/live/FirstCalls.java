package tetra.server.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** The first few calls of each function. Values are kept as text, so that their memory is freed. */
public final class FirstCalls implements Probe {
  static final int CALLS_KEPT = 4;
  private static final int VALUE_LENGTH = 2_000;

  private final Map<Location, List<Seen>> calls = new HashMap<>();

  /** For each place of a predefined function, the forms that were used there. */
  private final Map<Location, Set<Integer>> forms = new ConcurrentHashMap<>();

  /** By number, since a frame would keep its values. One evaluation reports to one trace. */
  private final Map<Long, Seen> kept = new HashMap<>();

  /** One call, and what it has reported. */
  public static final class Seen {
    private final String argument;
    private final Map<Location, String> bindings = new ConcurrentHashMap<>();
    private final Map<Location, String> clauses = new ConcurrentHashMap<>();
    private volatile @Nullable String result;

    private Seen(Value argument) {
      this.argument = shown(argument);
    }

    public String argument() {
      return argument;
    }

    public Map<Location, String> bindings() {
      return bindings;
    }

    Map<Location, String> clauses() {
      return clauses;
    }

    /** Null if the evaluation stopped first. */
    public @Nullable String result() {
      return result;
    }
  }

  @Override
  public synchronized Interest enter(Frame frame) {
    Value argument = frame.argument();
    if (argument == null) {
      return Interest.CALL;
    }
    List<Seen> seen = calls.computeIfAbsent(frame.definition(), unused -> new ArrayList<>());
    if (seen.size() == CALLS_KEPT) {
      return Interest.NONE;
    }
    Seen call = new Seen(argument);
    seen.add(call);
    kept.put(frame.number(), call);
    return Interest.DETAILS_AND_RESULT;
  }

  @Override
  public void bound(Frame frame, Location name, Value value) {
    Seen call = kept.get(frame.number());
    if (call != null) {
      call.bindings.computeIfAbsent(name, unused -> shown(value));
    }
  }

  @Override
  public void chose(Frame frame, Location branch, @Nullable Value matched) {
    Seen call = kept.get(frame.number());
    if (call != null && matched != null) {
      call.clauses.put(branch, shown(matched));
    }
  }

  @Override
  public void leave(Frame frame, Value result) {
    Seen call = kept.get(frame.number());
    if (call != null) {
      call.result = shown(result);
    }
  }

  @Override
  public void applied(Location function, int form) {
    forms.computeIfAbsent(function, unused -> ConcurrentHashMap.newKeySet()).add(form);
  }

  Set<Integer> formsAt(Location function) {
    return forms.getOrDefault(function, Set.of());
  }

  /** Records the forms here, and no calls. */
  Probe formsOnly() {
    return new Probe() {
      @Override
      public Interest enter(Frame frame) {
        return Interest.NONE;
      }

      @Override
      public void applied(Location function, int form) {
        FirstCalls.this.applied(function, form);
      }
    };
  }

  /** Takes over the calls of a later example, as far as there is room. */
  synchronized void add(FirstCalls later) {
    later.forms.forEach((function, used) -> used.forEach(form -> applied(function, form)));
    later
        .snapshot()
        .forEach(
            (function, more) -> {
              List<Seen> seen = calls.computeIfAbsent(function, unused -> new ArrayList<>());
              seen.addAll(more.subList(0, Math.min(more.size(), CALLS_KEPT - seen.size())));
            });
  }

  synchronized List<Seen> callsOf(Location function) {
    return List.copyOf(calls.getOrDefault(function, List.of()));
  }

  /** The calls of the functions that one file defines. */
  synchronized List<Seen> callsIn(Source source) {
    List<Seen> found = new ArrayList<>();
    calls.forEach(
        (function, seen) -> {
          if (function.source().equals(source)) {
            found.addAll(seen);
          }
        });
    return found;
  }

  private synchronized Map<Location, List<Seen>> snapshot() {
    Map<Location, List<Seen>> copy = new HashMap<>();
    calls.forEach((function, seen) -> copy.put(function, List.copyOf(seen)));
    return copy;
  }

  private static String shown(Value value) {
    return value.excerpt(VALUE_LENGTH).marked();
  }
}
