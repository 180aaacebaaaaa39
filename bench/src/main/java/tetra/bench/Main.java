package tetra.bench;

import java.util.ArrayList;
import java.util.List;
import tetra.server.project.Languages;

/** Runs the sections, languages and programs that the arguments name, or else all of them. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    List<String> words = List.of(args);
    List<String> sections =
        narrowed(
            List.of(
                "process", "warm", "scaling", "growth", "ready", "startup", "editor", "calls",
                "soak"),
            words);
    List<String> languages =
        narrowed(
            Languages.all().list().stream().map(language -> language.frontend().id()).toList(),
            words);
    List<Workload> all = new ArrayList<>();
    for (String language : languages) {
      all.addAll(Workload.listedFor(language));
    }
    List<String> names = narrowed(all.stream().map(Workload::name).toList(), words);
    List<Workload> workloads =
        all.stream().filter(workload -> names.contains(workload.name())).toList();
    for (String word : words) {
      if (!sections.contains(word) && !languages.contains(word) && !names.contains(word)) {
        System.err.println("There is no section, language or program called " + word + ".");
        System.exit(2);
      }
    }
    for (String section : sections) {
      switch (section) {
        case "process" -> WholeProcess.compare(workloads);
        case "warm" -> Warm.measure(workloads);
        case "scaling" -> WholeProcess.scale(workloads);
        case "growth" -> Growth.measure(languages);
        case "ready" -> Readiness.measure(languages);
        case "startup" -> StartUp.measure();
        case "calls" -> RecordedCalls.measure(languages);
        case "soak" -> Soak.run(languages);
        default -> EditorLatency.measure(languages);
      }
    }
  }

  private static List<String> narrowed(List<String> all, List<String> words) {
    List<String> named = all.stream().filter(words::contains).toList();
    return named.isEmpty() ? all : named;
  }
}
