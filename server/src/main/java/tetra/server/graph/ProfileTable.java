package tetra.server.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tetra.evaluator.profile.Profile;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** A profile in words and figures. */
public final class ProfileTable {
  private ProfileTable() {}

  public static Message summary(Profile profile) {
    Profile.Cost total = profile.total();
    return Message.of("graph.profile", total.work(), total.span(), ratio(total));
  }

  public static List<Message> headings() {
    return Stream.of("function", "calls", "work", "span", "parallelism")
        .map(column -> Message.of("graph.column." + column))
        .toList();
  }

  /** A row for each function. Those that share a name are told apart by their places. */
  public static List<List<String>> rows(Profile profile) {
    Map<String, Long> named =
        profile.functions().stream()
            .collect(Collectors.groupingBy(Profile.Share::name, Collectors.counting()));
    List<List<String>> rows = new ArrayList<>();
    for (Profile.Share share : profile.functions()) {
      Location place = share.place();
      boolean unique = named.getOrDefault(share.name(), 1L) == 1;
      rows.add(
          List.of(
              unique ? share.name() : share.name() + " (" + fileAndLine(place) + ")",
              String.valueOf(share.calls()),
              String.valueOf(share.cost().work()),
              String.valueOf(share.cost().span()),
              ratio(share.cost())));
    }
    return rows;
  }

  private static String fileAndLine(Location place) {
    return place.source().name().replaceFirst(".*[/\\\\]", "") + ":" + place.line();
  }

  /** The summary and the table, aligned for a terminal. */
  public static String text(Profile profile, Catalogue catalogue) {
    String text = catalogue.text(summary(profile)) + "\n";
    if (profile.functions().isEmpty()) {
      return text;
    }
    List<List<String>> rows = rows(profile);
    rows.add(0, headings().stream().map(catalogue::text).toList());
    return text + "\n" + aligned(rows);
  }

  /** The first column goes to the left, and the figures to the right. */
  static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(String.format("%-" + widths[0] + "s", row.get(0)));
      for (int column = 1; column < widths.length; column++) {
        text.append(String.format("  %" + widths[column] + "s", row.get(column)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String ratio(Profile.Cost cost) {
    return String.format(Locale.ROOT, "%.2f", cost.parallelism());
  }
}
