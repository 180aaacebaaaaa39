package tetra.server.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.server.live.SelectedCalls;
import tetra.server.live.ShownCall;
import tetra.server.workspace.Analysis;

/**
 * The lenses that say which call a function shows, and lead to its other calls. A lens takes a
 * line, so a function keeps one while half-typed code keeps the examples from running or from
 * reaching it.
 */
public final class CallLenses {
  /** By file, and then by the name and position of an overload. */
  private final Map<String, Map<String, Heading>> latest = new HashMap<>();

  private record Heading(Message title, boolean hasOthers, boolean hasCaller) {}

  public List<Action> of(Analysis file, SelectedCalls calls) {
    Map<Location, Heading> headings = new LinkedHashMap<>();
    for (ShownCall shown : calls.shown()) {
      if (shown.call().isNamed()) {
        ShownCall.Count count = calls.count(shown);
        headings.put(
            shown.function(),
            new Heading(shown.title(count), count.calls() > 1, shown.call().parent() != 0));
      }
    }
    Map<String, Heading> kept = new HashMap<>();
    if (calls.isIncomplete()) {
      kept.putAll(latest.getOrDefault(file.uri(), Map.of()));
    } else if (calls.followsExamples()) {
      Heading uncalled = new Heading(Message.of("calls.uncalled"), false, false);
      latest.getOrDefault(file.uri(), Map.of()).keySet().forEach(key -> kept.put(key, uncalled));
    }
    Map<String, Integer> overloads = new HashMap<>();
    for (Definition function : file.model().outline()) {
      String key = function.name() + " " + overloads.merge(function.name(), 1, Integer::sum);
      Heading heading = headings.computeIfAbsent(function.location(), unused -> kept.get(key));
      if (heading != null) {
        kept.put(key, heading);
      }
    }
    latest.put(file.uri(), kept);
    List<Action> lenses = new ArrayList<>();
    headings.forEach((function, heading) -> add(function.span(), heading, lenses));
    return lenses;
  }

  /** Forgets the files that fail the test. */
  public void keepOnly(Predicate<String> isOpen) {
    latest.keySet().removeIf(isOpen.negate());
  }

  /** The arrows come first, so that they stay under the pointer as the title changes. */
  private static void add(Span name, Heading heading, List<Action> lenses) {
    if (heading.hasOthers()) {
      lenses.add(new Action.MoveCall(name, Message.of("calls.previous"), CallMove.PREVIOUS));
      lenses.add(new Action.MoveCall(name, Message.of("calls.next"), CallMove.NEXT));
    }
    lenses.add(new Action.MoveCall(name, heading.title(), CallMove.CHOOSE));
    if (heading.hasCaller()) {
      lenses.add(new Action.MoveCall(name, Message.of("calls.caller"), CallMove.CALLER));
    }
  }

  /** The same as code actions, for editors that show no lenses. */
  static List<Action> actionsAt(SelectedCalls calls, Span selection) {
    List<Action> actions = new ArrayList<>();
    for (ShownCall shown : calls.shown()) {
      Span name = shown.function().span();
      if (shown.call().isNamed() && name.encloses(selection)) {
        for (CallMove move : CallMove.values()) {
          boolean applies =
              move == CallMove.CALLER
                  ? shown.call().parent() != 0
                  : move == CallMove.CHOOSE || calls.count(shown).calls() > 1;
          if (applies) {
            actions.add(new Action.MoveCall(name, move.action(shown.call().function()), move));
          }
        }
      }
    }
    return actions;
  }
}
