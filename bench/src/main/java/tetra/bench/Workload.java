package tetra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One line of a language's {@code programs.txt}. */
record Workload(
    String language, Path file, String size, String smallerSize, String result, String baseline) {
  static final String NONE = "-";

  static List<Workload> listedFor(String language) throws IOException {
    Path folder = Path.of("bench", language).toAbsolutePath();
    Path list = folder.resolve("programs.txt");
    List<Workload> workloads = new ArrayList<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.strip().split("\\s*\\|\\s*", 5);
        workloads.add(
            new Workload(
                language,
                Template.programOf(folder.resolve(cells[0])),
                cells[1],
                cells[2],
                cells[3],
                cells[4]));
      }
    }
    return workloads;
  }

  String name() {
    String name = file.getFileName().toString();
    return name.substring(0, name.indexOf('.'));
  }

  String title() {
    return language + " " + name() + (size.equals(NONE) ? "" : " " + size);
  }

  Path folder() {
    return Path.of("bench", language).toAbsolutePath();
  }

  List<String> command(String atSize, int threads) {
    List<String> command =
        new ArrayList<>(
            List.of(Processes.TETRA, "run", file.toString(), "--threads", "" + threads));
    if (!atSize.equals(NONE)) {
      command.addAll(List.of("--call", "bench", "--arg", atSize));
    }
    return command;
  }

  /** Empty if there is none, or if it needs a peer that the environment does not name. */
  List<String> baselineCommand() {
    List<String> command = new ArrayList<>();
    for (String word : baseline.split(" +", -1)) {
      String expanded = word.startsWith("$") ? System.getenv(word.substring(1)) : word;
      if (expanded == null || word.equals(NONE)) {
        return List.of();
      }
      command.addAll(word.equals("java") ? Processes.java(Baseline.class) : List.of(expanded));
    }
    return command;
  }

  void check(String printed) {
    if (!printed.strip().endsWith(result)) {
      throw new IllegalStateException(title() + " gave " + printed + " instead of " + result);
    }
  }
}
