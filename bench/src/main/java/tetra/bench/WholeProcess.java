package tetra.bench;

import java.io.IOException;
import java.util.List;

/** Times programs from the launcher's start to the JVM's exit. */
final class WholeProcess {
  private static final int RUNS = 5;

  private WholeProcess() {}

  /** The runs take turns, so that a change in the machine's speed touches all of them alike. */
  static void compare(List<Workload> workloads) throws IOException, InterruptedException {
    Table table = new Table("Program", "Baseline, s", "One thread, s", "Ratio", "Two threads, s");
    for (Workload workload : workloads) {
      Samples baseline = new Samples();
      Samples one = new Samples();
      Samples two = new Samples();
      for (int i = 0; i < RUNS; i++) {
        if (!workload.baselineCommand().isEmpty()) {
          baseline.add(checked(workload, workload.baselineCommand()));
        }
        one.add(checked(workload, workload.command(workload.size(), 1)));
        two.add(checked(workload, workload.command(workload.size(), 2)));
      }
      table.row(
          workload.title(),
          baseline.median(),
          one.median(),
          one.median() / baseline.median(),
          two.median());
    }
  }

  static void scale(List<Workload> workloads) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Program",
            "Smaller size",
            "Its time, s",
            "Full time, s",
            "Its peak, MB",
            "Full peak, MB",
            "Runs in a 64 MB heap");
    for (Workload workload : workloads) {
      if (!workload.smallerSize().equals(Workload.NONE)) {
        List<String> small = workload.command(workload.smallerSize(), 1);
        List<String> full = workload.command(workload.size(), 1);
        table.row(
            workload.title(),
            workload.smallerSize(),
            median(small, workload),
            median(full, workload),
            Processes.peakMegabytes(small),
            Processes.peakMegabytes(full),
            fitsSmallHeap(full) ? "yes" : "no");
      }
    }
  }

  private static double checked(Workload workload, List<String> command)
      throws IOException, InterruptedException {
    Processes.Run run = Processes.time(command, workload.folder());
    workload.check(run.output());
    return run.seconds();
  }

  private static double median(List<String> command, Workload workload)
      throws IOException, InterruptedException {
    Samples seconds = new Samples();
    for (int i = 0; i < 3; i++) {
      seconds.add(Processes.time(command, workload.folder()).seconds());
    }
    return seconds.median();
  }

  private static boolean fitsSmallHeap(List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("TETRA_JAVA_OPTS", "-Xmx64m");
    return builder.start().waitFor() == 0;
  }
}
