package tetra.evaluator.u.value;

import java.util.List;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.rope.Rope;

/**
 * A sequence or a string, as a view of part of an array, so that a slice copies nothing. A null in
 * the array is free room, which the first view to grow that way claims, and no view ever sees a
 * change. A long one that finds its room taken becomes a {@link RopeSeq}.
 *
 * <p>The elements of a string are characters: strings of length 1, each its own only element.
 */
public sealed class Seq permits RopeSeq {
  /** A sequence up to this length is copied whenever that is handy. */
  static final int SHORT = 64;

  /** Parts of like lengths are copied up to this total, because an array is the fastest to read. */
  private static final int WORTH_A_ROPE = 1024;

  /** Stands in the free place of an array that a view has left for a larger one. */
  private static final Object OUTGROWN = new Object();

  public static final Seq EMPTY = new Seq(new Object[0], 0, 0, false, -1);
  public static final Seq EMPTY_STRING = new Seq(new Object[0], 0, 0, true, -1);

  /** Latin, Greek and Cyrillic. */
  private static final List<Seq> COMMON_CHARACTERS = characters(0x460);

  public final int size;
  public final boolean isString;
  private final Object[] items;
  private final int from;
  private final int code;

  private Seq(Object[] items, int from, int size, boolean isString, int code) {
    this.items = items;
    this.from = from;
    this.size = size;
    this.isString = isString;
    this.code = code;
  }

  /** For a form that keeps its elements elsewhere, and so has no room. */
  Seq(int size, boolean isString) {
    this(EMPTY.items, 0, size, isString, -1);
  }

  static Seq view(Object[] items, int from, int size, boolean isString) {
    if (size == 0) {
      return isString ? EMPTY_STRING : EMPTY;
    }
    return isString && size == 1 ? (Seq) items[from] : new Seq(items, from, size, isString, -1);
  }

  /** Takes the array as its own. */
  public static Seq of(Object... elements) {
    return new Seq(elements, 0, elements.length, false, -1);
  }

  public static Seq string(String text) {
    Object[] characters = new Object[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < characters.length; i++) {
      int code = text.codePointAt(at);
      characters[i] = character(code);
      at += Character.charCount(code);
    }
    return view(characters, 0, characters.length, true);
  }

  public static Seq character(int code) {
    return code < COMMON_CHARACTERS.size() ? COMMON_CHARACTERS.get(code) : newCharacter(code);
  }

  private static Seq newCharacter(int code) {
    Seq character = new Seq(new Object[1], 0, 1, true, code);
    character.items[0] = character;
    return character;
  }

  private static List<Seq> characters(int count) {
    Seq[] all = new Seq[count];
    for (int code = 0; code < count; code++) {
      all[code] = newCharacter(code);
    }
    return List.of(all);
  }

  public static boolean isCharacter(Object value) {
    return value instanceof Seq seq && seq.code >= 0;
  }

  public Object get(int index) {
    return items[from + index];
  }

  /** Of a string. */
  public int codeAt(int index) {
    return ((Seq) get(index)).code;
  }

  /** The content of a string. */
  public String text() {
    StringBuilder text = new StringBuilder(size);
    for (int i = 0; i < size; i++) {
      text.appendCodePoint(codeAt(i));
    }
    return text.toString();
  }

  /** Orders two strings by code point. */
  public int compareText(Seq other) {
    for (int i = 0; i < Math.min(size, other.size); i++) {
      if (codeAt(i) != other.codeAt(i)) {
        return codeAt(i) - other.codeAt(i);
      }
    }
    return size - other.size;
  }

  public Seq slice(int start, int end) {
    return view(items, from + start, end - start, isString);
  }

  /** The same elements as a string if this is wanted and all are characters, else as a sequence. */
  public Seq like(boolean string) {
    return marked(string && holdsCharacters());
  }

  Seq marked(boolean string) {
    return view(items, from, size, string);
  }

  private boolean holdsCharacters() {
    for (int i = 0; i < size && !isString; i++) {
      if (!isCharacter(get(i))) {
        return false;
      }
    }
    return true;
  }

  public Seq prepend(Object element, Budget budget) {
    boolean string = isString && isCharacter(element);
    Seq base = hasRoomBefore(1) ? this : roomy(1, 0, budget);
    if (!base.hasRoomBefore(1)) {
      reserve(size + 1L, budget);
      return new RopeSeq(rope().prepend(element), string);
    }
    base.items[base.from - 1] = element;
    return view(base.items, base.from - 1, size + 1, string);
  }

  public Seq append(Object element, Budget budget) {
    boolean string = isString && isCharacter(element);
    Seq base = hasRoomAfter(1) ? this : roomy(0, 1, budget);
    if (!base.hasRoomAfter(1)) {
      reserve(size + 1L, budget);
      return new RopeSeq(rope().append(element), string);
    }
    base.items[base.from + size] = element;
    return view(base.items, base.from, size + 1, string);
  }

  /** Like this one. A short one of the two is copied into the other's room, if there is any. */
  public Seq concat(Seq more, Budget budget) {
    boolean string = isString && more.holdsCharacters();
    if (size == 0 || more.size == 0) {
      return (size == 0 ? more : this).marked(string);
    }
    int total = Budget.length((long) size + more.size);
    if (size >= more.size && more.size <= SHORT) {
      Seq base = hasRoomAfter(more.size) ? this : roomy(0, more.size, budget);
      if (base.hasRoomAfter(more.size)) {
        more.copyTo(base.items, base.from + size);
        return view(base.items, base.from, total, string);
      }
    } else if (size <= SHORT) {
      Seq base = more.hasRoomBefore(size) ? more : more.roomy(size, 0, budget);
      if (base.hasRoomBefore(size)) {
        copyTo(base.items, base.from - size);
        return view(base.items, base.from - size, total, string);
      }
    }
    if (total <= WORTH_A_ROPE && Math.min(size, more.size) > total / 16) {
      Object[] all = new Object[total + 2];
      copyTo(all, 0);
      more.copyTo(all, size);
      return view(all, 0, total, string);
    }
    reserve(total, budget);
    return new RopeSeq(rope().concat(more.rope()), string);
  }

  /** The same elements but for one, like this one. */
  public Seq with(int index, Object element) {
    boolean string = isString && isCharacter(element);
    if (size > SHORT) {
      return new RopeSeq(rope().with(index, element), string);
    }
    Object[] changed = toArray();
    changed[index] = element;
    return view(changed, 0, size, string);
  }

  /** What holds the elements. Sequences that share it have the same element in the same place. */
  Object storage() {
    return items;
  }

  /** The place of the first element in the storage. */
  final int offset() {
    return from;
  }

  Rope rope() {
    return Rope.of(items, from, size);
  }

  // The claimed part of an array has no gaps, so one free place means that all beyond it are free.
  // The outermost place stays free, for the mark that the array has been outgrown.

  private boolean hasRoomBefore(int count) {
    return from > count && items[from - 1] == null;
  }

  private boolean hasRoomAfter(int count) {
    return items.length - from - size > count && items[from + size] == null;
  }

  /**
   * A copy with room, or this one if a copy would cost too much. Filling an array pays for one copy
   * at each end.
   */
  Seq roomy(int before, int after, Budget budget) {
    if (size > SHORT) {
      if (!(before > 0 ? hasRoomBefore(0) : hasRoomAfter(0))) {
        return this;
      }
      items[before > 0 ? from - 1 : from + size] = OUTGROWN;
    }
    return withRoom(before, after, budget);
  }

  private Seq withRoom(int before, int after, Budget budget) {
    long front = before > 0 ? before + size / 2L + 2 : size / 8;
    long back = after > 0 ? after + size / 2L + 2 : size / 8;
    Object[] larger = allocate(front + size + back, budget);
    System.arraycopy(items, from, larger, (int) front, size);
    return new Seq(larger, (int) front, size, isString, -1);
  }

  /** A copy of the elements. */
  public Object[] toArray() {
    Object[] copy = new Object[size];
    copyTo(copy, 0);
    return copy;
  }

  void copyTo(Object[] target, int at) {
    System.arraycopy(items, from, target, at, size);
  }

  public static Object[] allocate(long length, Budget budget) {
    reserve(length, budget);
    return new Object[(int) length];
  }

  /** Sharing, too, must not make a sequence that no later operation could copy. */
  private static void reserve(long length, Budget budget) {
    budget.reserve(4L * Budget.length(length));
  }
}
