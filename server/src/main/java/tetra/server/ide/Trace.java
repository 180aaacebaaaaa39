package tetra.server.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Observer;
import tetra.evaluator.Value;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** The first few calls of each function. Values are kept as text, so that their memory is freed. */
final class Trace implements Observer {
  static final int CALLS_KEPT = 4;
  private static final int VALUE_LENGTH = 2_000;

  private final Map<Location, List<Seen>> calls = new HashMap<>();

  /** For each place of a predefined function, the forms that were used there. */
  private final Map<Location, Set<Integer>> forms = new ConcurrentHashMap<>();

  /** One call, and what it has reported. */
  static final class Seen implements Observer.Call {
    private final String argument;
    private final Map<Location, String> bindings = new ConcurrentHashMap<>();
    private final Map<Location, String> clauses = new ConcurrentHashMap<>();
    private volatile @Nullable String result;

    private Seen(Value argument) {
      this.argument = shown(argument);
    }

    @Override
    public void bound(Location name, Value value) {
      bindings.computeIfAbsent(name, unused -> shown(value));
    }

    @Override
    public void chose(Location clause, Value matched) {
      clauses.put(clause, shown(matched));
    }

    @Override
    public void returned(Value value) {
      result = shown(value);
    }

    String argument() {
      return argument;
    }

    Map<Location, String> bindings() {
      return bindings;
    }

    Map<Location, String> clauses() {
      return clauses;
    }

    /** Null if the evaluation stopped first. */
    @Nullable String result() {
      return result;
    }
  }

  @Override
  public synchronized @Nullable Call called(Location function, Value argument) {
    List<Seen> seen = calls.computeIfAbsent(function, unused -> new ArrayList<>());
    if (seen.size() == CALLS_KEPT) {
      return null;
    }
    Seen call = new Seen(argument);
    seen.add(call);
    return call;
  }

  @Override
  public void applied(Location function, int form) {
    forms.computeIfAbsent(function, unused -> ConcurrentHashMap.newKeySet()).add(form);
  }

  Set<Integer> formsAt(Location function) {
    return forms.getOrDefault(function, Set.of());
  }

  /** Records the forms here, and no calls. */
  Observer formsOnly() {
    return new Observer() {
      @Override
      public @Nullable Call called(Location function, Value argument) {
        return null;
      }

      @Override
      public void applied(Location function, int form) {
        Trace.this.applied(function, form);
      }
    };
  }

  /** Takes over the calls of a later example, as far as there is room. */
  synchronized void add(Trace later) {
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
