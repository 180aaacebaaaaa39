package tetra.evaluator.u.value;

import java.util.Arrays;
import java.util.List;
import tetra.evaluator.limit.Budget;

/**
 * A sequence or a string, as a view of part of an array, so that a slice copies nothing. A null in
 * the array is free room, which the first view to grow that way claims. This makes adding at either
 * end take constant time on average, and no view ever sees a change.
 *
 * <p>The elements of a string are characters: strings of length 1, each its own only element.
 */
public final class Seq {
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
    return ((Seq) items[from + index]).code;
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
    return view(items, from, size, string && holdsCharacters());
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
    Seq base = hasRoomBefore(1) ? this : withRoom(1, 0, budget);
    base.items[base.from - 1] = element;
    return view(base.items, base.from - 1, size + 1, isString && isCharacter(element));
  }

  public Seq append(Object element, Budget budget) {
    Seq base = hasRoomAfter(1) ? this : withRoom(0, 1, budget);
    base.items[base.from + size] = element;
    return view(base.items, base.from, size + 1, isString && isCharacter(element));
  }

  /** Like this one. The longer of the two grows, so that only the shorter is copied. */
  public Seq concat(Seq more, Budget budget) {
    boolean string = isString && more.holdsCharacters();
    int total = Budget.length((long) size + more.size);
    if (size >= more.size) {
      Seq base = hasRoomAfter(more.size) ? this : withRoom(0, more.size, budget);
      System.arraycopy(more.items, more.from, base.items, base.from + size, more.size);
      return view(base.items, base.from, total, string);
    }
    Seq base = more.hasRoomBefore(size) ? more : more.withRoom(size, 0, budget);
    System.arraycopy(items, from, base.items, base.from - size, size);
    return view(base.items, base.from - size, total, string);
  }

  // The claimed part of an array has no gaps, so one free place means that all beyond it are free.
  private boolean hasRoomBefore(int count) {
    return count == 0 || (from >= count && items[from - 1] == null);
  }

  private boolean hasRoomAfter(int count) {
    return count == 0 || (items.length - from - size >= count && items[from + size] == null);
  }

  private Seq withRoom(int before, int after, Budget budget) {
    long front = before > 0 ? before + size / 2L + 1 : size / 8;
    long back = after > 0 ? after + size / 2L + 1 : size / 8;
    Object[] larger = allocate(front + size + back, budget);
    System.arraycopy(items, from, larger, (int) front, size);
    return new Seq(larger, (int) front, size, isString, -1);
  }

  /** A copy of the elements. */
  public Object[] toArray() {
    return Arrays.copyOfRange(items, from, from + size);
  }

  public static Object[] allocate(long length, Budget budget) {
    int checked = Budget.length(length);
    budget.reserve(4 * length);
    return new Object[checked];
  }
}
