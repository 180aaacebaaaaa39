package tetra.evaluator.smile.ready;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Read;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Waits;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.WriteOnceSlots;
import tetra.parser.message.Message;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/**
 * Who waits for the slots of a storage or a swarm, and the order in which they were filled. It is
 * the owner of those slots. Slots that were made full have none, and their order is by position.
 */
final class Slots implements Waits.Awaited {
  private static final int ALL = -1;
  private static final int NEXT = -2;

  final WriteOnceSlots cells;

  private final Scheduler scheduler;

  /** Null for a swarm that is no storage. */
  private final @Nullable String name;

  private final boolean whole;
  private final int[] order;
  private @Nullable Cell @Nullable [] bySlot;
  private @Nullable Map<Integer, Cell> byCount;
  private int filled;

  /** Where the slots of the latest tick start in the order. They are sorted when it is over. */
  private int latest;

  private long latestTick;

  Slots(Scheduler scheduler, int length, @Nullable String name, boolean whole) {
    this.scheduler = scheduler;
    this.name = name;
    this.whole = whole;
    cells =
        new WriteOnceSlots((Object[]) Rows.create(scheduler.budget, Type.Kind.ANY, length), this);
    order = new int[length];
  }

  /** For slots that are not all full. */
  static Slots of(WriteOnceSlots cells) {
    return (Slots) Objects.requireNonNull(cells.owner);
  }

  /** The value in a slot that exists, or a cell for it. */
  static Object read(WriteOnceSlots cells, int position, Scope scope, int index, Location place) {
    Object value = cells.at(position);
    if (value != null) {
      return value;
    }
    Slots slots = of(cells);
    return Read.of(slots.scheduler, slots.cellOf(position), scope, index, place, slots, position);
  }

  /** What is ready when all the slots are full. */
  static Object readAll(WriteOnceSlots cells, Scope scope, int index, Location place) {
    if (cells.isComplete()) {
      return cells;
    }
    Slots slots = of(cells);
    return Read.of(slots.scheduler, slots.whenFull(), scope, index, place, slots, ALL);
  }

  /** What is ready when {@code get} has a position to give. */
  static Object readNext(Swarm swarm, Scope scope, int index, Location place) {
    if (!(swarm.cells().owner instanceof Slots slots)
        || swarm.cursor() < slots.filled
        || swarm.cursor() == slots.order.length) {
      return swarm;
    }
    Cell next = slots.cellOfCount(swarm.cursor() + 1);
    return Read.of(slots.scheduler, next, scope, index, place, slots, NEXT);
  }

  /** The result of {@code get}, a tick or more after {@link #readNext} was ready. */
  static int atCursor(Swarm swarm) {
    if (swarm.cursor() == swarm.cells().length()) {
      return -1;
    }
    if (!(swarm.cells().owner instanceof Slots slots)) {
      return swarm.cursor();
    }
    slots.sortEarlierTicks();
    return slots.order[swarm.cursor()];
  }

  /** For an empty slot. */
  Cell cellOf(int position) {
    if (bySlot == null) {
      bySlot = new Cell[order.length];
    }
    Cell cell = bySlot[position];
    if (cell == null) {
      cell = new Cell();
      bySlot[position] = cell;
    }
    return cell;
  }

  Cell whenFull() {
    return cellOfCount(order.length);
  }

  private Cell cellOfCount(int count) {
    if (byCount == null) {
      byCount = new HashMap<>();
    }
    return byCount.computeIfAbsent(count, unused -> new Cell());
  }

  /** Call it for each slot that has just been filled. */
  void announce(int position) {
    sortEarlierTicks();
    latestTick = scheduler.now();
    order[filled++] = position;
    Cell ofSlot = bySlot == null ? null : bySlot[position];
    if (bySlot != null && ofSlot != null) {
      bySlot[position] = null;
      scheduler.give(ofSlot, Objects.requireNonNull(cells.at(position)));
    }
    Cell ofCount = byCount == null ? null : byCount.remove(filled);
    if (ofCount != null) {
      scheduler.give(ofCount, cells);
    }
  }

  private void sortEarlierTicks() {
    if (latestTick < scheduler.now()) {
      Arrays.sort(order, latest, filled);
      latest = filled;
    }
  }

  @Override
  public Message describe(int slot) {
    if (slot == NEXT) {
      return name == null
          ? Message.of("schedule.awaited.next-in-swarm")
          : Message.of("schedule.awaited.next", name);
    }
    int position = slot == ALL ? Arrays.asList((Object[]) cells.row).indexOf(null) : slot;
    if (name == null) {
      return Message.of("schedule.awaited.slot-in-swarm", position);
    }
    return whole
        ? Message.of("schedule.awaited.storage", name)
        : Message.of("schedule.awaited.slot", position, name);
  }
}
