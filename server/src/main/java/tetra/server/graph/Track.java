package tetra.server.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Value;

/** What happened at one place in one call, tick by tick. */
public final class Track {
  private static final int VALUE_LENGTH = 200;
  private static final int MAX_MOMENTS = 2_000;

  /** How a missing element, an empty slot and a queue are printed. */
  private static final Pattern UNFINISHED = Pattern.compile("…|empty|queue\\{");

  /** About what a moment takes as JSON, without its value. */
  private static final int MOMENT_SIZE = 16;

  enum State {
    WAITING,
    FIRING,
    RUNNING,
    DONE;

    /** Its first letter, by which the resource {@code tickPlayer.js} knows it. */
    String code() {
      return name().substring(0, 1);
    }
  }

  /** How the place looks from a tick on. The value is empty until there is one. */
  record Moment(long tick, State state, String value) {}

  private final List<Moment> moments = new ArrayList<>(3);

  /** An application that is spread over elements counts once for each. */
  private int unfinished;

  private int running;
  private boolean firesNow;
  private boolean isOpen;
  private boolean hasValue;
  private boolean isCut;

  /** The value, for as long as its text may change. */
  private @Nullable Value growing;

  void waits() {
    unfinished++;
  }

  void fires() {
    running++;
    firesNow = true;
  }

  void gives(boolean hasFired) {
    unfinished--;
    running -= hasFired ? 1 : 0;
  }

  void opens() {
    isOpen = true;
  }

  /** A container is reported when it is ready, and again when it is complete. */
  void value(Value value) {
    hasValue = true;
    growing = value;
  }

  boolean isGrowing() {
    return growing != null;
  }

  boolean isFiring() {
    return !moments.isEmpty() && last().state == State.FIRING;
  }

  void markCut() {
    isCut = true;
  }

  /**
   * Notes how the place looks at the end of a tick.
   *
   * @param hasRoom if false, this takes the place of the moment before, so the end stays right
   * @return roughly how many characters that adds
   */
  int endTick(long tick, boolean hasRoom) {
    String before = lastValue();
    String text = before;
    if (growing != null) {
      Excerpt excerpt = growing.excerpt(VALUE_LENGTH);
      text = excerpt.marked();
      growing = mayGrow(excerpt) ? growing : null;
    }
    State state = state();
    firesNow = false;
    boolean isSameText = text.equals(before);
    if (!moments.isEmpty() && last().state == state && isSameText) {
      return 0;
    }
    Moment moment = new Moment(tick, state, isSameText ? before : text);
    if (moments.size() > 1 && (!hasRoom || moments.size() == MAX_MOMENTS)) {
      moments.set(moments.size() - 1, moment);
      isCut = true;
      return 0;
    }
    moments.add(moment);
    return MOMENT_SIZE + (isSameText ? 0 : text.length());
  }

  /** A text that only looks unfinished costs a second look. A long one waits to be complete. */
  private static boolean mayGrow(Excerpt excerpt) {
    return !excerpt.cut() && UNFINISHED.matcher(excerpt.text()).find();
  }

  private State state() {
    if (firesNow) {
      return State.FIRING;
    }
    if (unfinished > 0) {
      return running > 0 ? State.RUNNING : State.WAITING;
    }
    return isOpen && !hasValue ? State.RUNNING : State.DONE;
  }

  private Moment last() {
    return moments.get(moments.size() - 1);
  }

  List<Moment> moments() {
    return Collections.unmodifiableList(moments);
  }

  /** Whether some of its changes are left out. */
  public boolean isCut() {
    return isCut;
  }

  /** Empty if it never had one. */
  private String lastValue() {
    return moments.isEmpty() ? "" : last().value;
  }

  /** Each moment as its tick, its state and what the function makes of its value. */
  public List<List<Object>> toJson(Function<String, Object> value) {
    return moments.stream()
        .map(each -> List.<Object>of(each.tick, each.state.code(), value.apply(each.value)))
        .toList();
  }
}
