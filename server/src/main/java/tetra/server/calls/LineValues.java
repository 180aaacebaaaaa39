package tetra.server.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Truncation;

/** What stands at the ends of one file's lines: the values of names in some calls, and notes. */
public final class LineValues {
  /** No language uses it, so what follows it cannot be taken for code. */
  private static final String MARK = "◂ ";

  private static final String SEPARATOR = " · ";
  private static final int SHORTEST_VALUE = 8;

  /** With the mark, as long as any other hint. */
  private static final int LONGEST_LABEL = 78;

  private final Source source;
  private final Catalogue catalogue;
  private final SortedMap<Integer, List<Item>> lines = new TreeMap<>();

  /** Its order within a line is an offset in the source, or beyond every offset. */
  private record Item(int order, String caption, String value) {}

  /**
   * The text for one line.
   *
   * @param line from 0
   * @param label short enough for the end of the line
   * @param whole the same items with their values as they were kept, one on a line
   */
  public record Line(int line, String label, String whole) {}

  public LineValues(Source source, Catalogue catalogue) {
    this.source = source;
    this.catalogue = catalogue;
  }

  /** Adds the names of a call, what its sentences matched, and its result beside its name. */
  public void add(RecordedCall call, CallDetails details) {
    details
        .choices()
        .forEach(
            (place, choice) -> {
              if (choice.matched() != null && !bindsOnLineOf(place, details)) {
                addValue(place, start(place), catalogue.text("calls.matched"), choice.matched());
              }
            });
    details
        .bindings()
        .forEach((name, value) -> addValue(name, start(name), name.text() + " =", value, details));
    if (call.result() != null && call.isNamed()) {
      addValue(
          call.definition(),
          Integer.MAX_VALUE - 1,
          catalogue.text("calls.result"),
          call.result(),
          details);
    }
  }

  /** Such names already show that the sentence matched, and what. */
  private static boolean bindsOnLineOf(Location sentence, CallDetails details) {
    return details.bindings().keySet().stream().anyMatch(name -> name.line() == sentence.line());
  }

  /** Adds a note to the line on which a place starts. */
  public void addNote(Location place, String note) {
    put(place, new Item(Integer.MAX_VALUE, note, ""));
  }

  public List<Line> lines() {
    List<Line> written = new ArrayList<>();
    lines.forEach(
        (line, unsorted) -> {
          List<Item> items =
              unsorted.stream().sorted(Comparator.comparingInt(Item::order)).toList();
          String label = Truncation.upTo(join(items, SEPARATOR, shareOf(items)), LONGEST_LABEL);
          written.add(
              new Line(
                  line, MARK + label.replaceAll("\\R", " "), join(items, "\n", Integer.MAX_VALUE)));
        });
    return written;
  }

  /** The length at which values are cut. Short ones leave their room to the long ones. */
  private static int shareOf(List<Item> items) {
    int[] lengths = items.stream().mapToInt(item -> item.value().length()).sorted().toArray();
    int captions = items.stream().mapToInt(item -> item.caption().length()).sum();
    // Each value has a space before it, and may get an ellipsis.
    int room =
        LONGEST_LABEL - captions - 2 * items.size() - SEPARATOR.length() * (items.size() - 1);
    for (int i = 0; i < lengths.length; i++) {
      int share = Math.max(SHORTEST_VALUE, room / (lengths.length - i));
      if (lengths[i] > share) {
        return share;
      }
      room -= lengths[i];
    }
    return LONGEST_LABEL;
  }

  private static String join(List<Item> items, String separator, int maxLength) {
    return items.stream()
        .map(
            item ->
                item.value().isEmpty()
                    ? item.caption()
                    : item.caption() + " " + Truncation.upTo(item.value(), maxLength))
        .collect(Collectors.joining(separator));
  }

  /** A failure that has passed through some calls is unreadable, so its cause stands for it. */
  private void addValue(
      Location name, int order, String caption, String value, CallDetails details) {
    Message cause = details.causeOf(name);
    addValue(
        name,
        order,
        caption,
        cause == null ? value : catalogue.text(Message.of("editor.hint.failed", cause)));
  }

  private void addValue(Location place, int order, String caption, String value) {
    // An empty value would look like a missing one.
    put(
        place,
        new Item(order, caption, value.isEmpty() ? catalogue.text("editor.hint.empty") : value));
  }

  private void put(Location place, Item item) {
    if (place.source().equals(source)) {
      lines.computeIfAbsent(place.line() - 1, unused -> new ArrayList<>()).add(item);
    }
  }

  private static int start(Location place) {
    return place.span().start();
  }
}
