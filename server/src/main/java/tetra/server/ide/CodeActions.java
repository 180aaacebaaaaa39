package tetra.server.ide;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Message;
import tetra.parser.text.Span;
import tetra.server.graph.FunctionGraph;
import tetra.server.live.FileValues;
import tetra.server.workspace.Analysis;

/** What the user can do with the cursor or the selection. */
public final class CodeActions {
  private CodeActions() {}

  public static List<Action> at(Analysis file, FileValues values, Span selection) {
    List<Action> actions = new ArrayList<>();
    if (!file.source().text(selection).isBlank()) {
      actions.add(new Action.Evaluate(selection, Message.of("editor.evaluateSelection")));
    }
    for (Action lens : CodeLenses.of(file, values)) {
      if (!lens.span().encloses(selection)) {
        continue;
      }
      if (lens instanceof Action.Run run) {
        Message title = Message.of("editor.runFunction", run.function());
        actions.add(new Action.Run(run.span(), title, run.function()));
      } else if (lens instanceof Action.Trace trace) {
        actions.add(new Action.Trace(trace.span(), Message.of("trace.action"), trace.expression()));
      } else if (lens instanceof Action.OpenPicture) {
        actions.add(lens);
      } else if (lens instanceof Action.RunExample run) {
        Message title = Message.of("editor.runExample");
        actions.add(new Action.RunExample(run.span(), title, run.expression()));
      }
    }
    file.model()
        .occurrenceAt(selection.start())
        .filter(name -> name.symbol().isOverloaded())
        .map(
            name ->
                new Action.ShowOverloads(
                    name.span(), Message.of("editor.showOverloads", name.symbol().name())))
        .ifPresent(actions::add);
    FunctionGraph.nameAt(file.program(), file.model(), selection.start())
        .ifPresent(
            name -> {
              String function = name.symbol().name();
              actions.add(
                  new Action.ShowGraph(name.span(), Message.of("graph.show", function), function));
            });
    actions.addAll(CallLenses.actionsAt(values.calls(), selection));
    return actions;
  }
}
