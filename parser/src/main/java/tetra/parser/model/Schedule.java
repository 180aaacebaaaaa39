package tetra.parser.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.parser.message.Message;

/**
 * The order in which a dataflow program does its work.
 *
 * @param seed what the durations of {@link Kind#RANDOM} are drawn from
 * @param processors how many applications can run at once, unless the kind is {@link Kind#TEXT}
 */
public record Schedule(Kind kind, long seed, int processors) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final Schedule TEXT = new Schedule(Kind.TEXT, 0, UNLIMITED);
  public static final Schedule READY = new Schedule(Kind.READY, 0, UNLIMITED);

  private static final String RANDOM_PREFIX = "random:";

  /** The kinds of schedule. */
  public enum Kind {
    /** As if in the order of the text. */
    TEXT,
    /** An application starts when its data are ready, and takes one tick. */
    READY,
    /** The same, but it takes from 1 to 8 ticks. */
    RANDOM
  }

  public static Schedule random(long seed) {
    return new Schedule(Kind.RANDOM, seed, UNLIMITED);
  }

  /** Reads {@code text}, {@code ready} or {@code random:SEED}. */
  public static Optional<Schedule> parse(String name) {
    if (!name.startsWith(RANDOM_PREFIX)) {
      return Stream.of(TEXT, READY).filter(known -> known.name().equals(name)).findFirst();
    }
    try {
      return Optional.of(random(Long.parseLong(name.substring(RANDOM_PREFIX.length()))));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** What to tell the user when {@link #parse} gives nothing. */
  public static Message unknown(String name) {
    return Message.of("schedule.unknown", name);
  }

  /** As the user writes it. */
  public String name() {
    return kind == Kind.RANDOM ? RANDOM_PREFIX + seed : kind.name().toLowerCase(Locale.ROOT);
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  public Schedule onProcessors(int count) {
    return new Schedule(kind, seed, count);
  }
}
