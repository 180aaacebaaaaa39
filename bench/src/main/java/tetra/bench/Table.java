package tetra.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, so that a long run shows its progress. */
final class Table {
  Table(String... headings) {
    System.out.println();
    row((Object[]) headings);
    System.out.println("|---".repeat(headings.length) + "|");
  }

  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** With the decimal place that tells on which side of a target it lies. */
  static String factor(double number) {
    return String.format(Locale.ROOT, "%.1f", number);
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN()
          ? ""
          : String.format(Locale.ROOT, number < 10 ? "%.2f" : "%.0f", number);
    }
    return cell.toString();
  }
}
