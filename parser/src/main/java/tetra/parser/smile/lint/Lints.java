package tetra.parser.smile.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Mention;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Cycles;
import tetra.parser.util.TextOrder;

/** The warnings about a file, for the editor and {@code tetra check}. A run spends no time here. */
public final class Lints {
  private Lints() {}

  /** There are none in a definition that has an error, which may be their only cause. */
  public static List<Diagnostic> of(CheckedFile file, ScheduleComments comments) {
    List<Diagnostic> found = new ArrayList<>();
    List<RoutineInspector.Call> calls = new ArrayList<>();
    List<Routine> whole = new ArrayList<>();
    List<Findings> unsettled = file.unsettledFindings();
    for (Routine routine : file.declaredRoutines()) {
      Span name = routine.location().span();
      if (TextOrder.at(unsettled, declaration -> declaration.extent, name.start())
          .filter(declaration -> declaration.extent.encloses(name))
          .filter(Findings::isComplete)
          .isPresent()) {
        new RoutineInspector(routine, found, calls, 0).inspect();
        whole.add(routine);
      }
    }
    if (!ScheduleComments.scheduleOf(List.of(comments)).isText()) {
      // Such a read waits, and stops nothing unless the result needs it.
      found.removeIf(RoutineInspector::isEmptyRead);
    } else if (!comments.isPresent()) {
      new LateWrites(file.syntax().text().source(), whole).advise(found);
    }
    for (RoutineInspector.Call call :
        Cycles.edgesIn(calls, RoutineInspector.Call::caller, RoutineInspector.Call::callee)) {
      found.add(endless(call));
    }
    for (Findings declaration : unsettled) {
      if (declaration.isComplete()) {
        addUnused(declaration, found);
      }
    }
    return found;
  }

  private static Diagnostic endless(RoutineInspector.Call call) {
    Source source = call.caller().location().source();
    Diagnostic problem = warning(source.at(call.site()), "endless-recursion");
    Span branch = call.branch();
    return branch == null
        ? problem
        : problem.withFix(
            Message.of("smile-lint.fix.delay-branch"),
            new Edit(source.at(Span.at(branch.start())), "{"),
            new Edit(source.at(Span.at(branch.end())), "}"));
  }

  private static void addUnused(Findings declaration, List<Diagnostic> found) {
    Set<Local> used = new HashSet<>();
    for (Mention mention : declaration.mentions) {
      if (!mention.definition() && mention.local() != null) {
        used.add(mention.local());
      }
    }
    for (Local local : declaration.locals) {
      String name = local.variable.name();
      if (!used.contains(local) && local.role != Role.PARAMETER && !name.startsWith("_")) {
        found.add(warning(declaration.at(local.variable.span()), "unused", name));
      }
    }
  }

  static Diagnostic warning(Location place, String key, Object... arguments) {
    return Diagnostic.warning(
        Diagnostic.Kind.LINT, place, Message.of("smile-lint." + key, arguments));
  }
}
