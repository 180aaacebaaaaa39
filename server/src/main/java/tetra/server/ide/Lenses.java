package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.server.workspace.Analysis;

/** The actions that stand above lines: run, and each overload's rank. */
public final class Lenses {
  private Lenses() {}

  public static List<Action> of(Analysis file) {
    List<Action> lenses = new ArrayList<>();
    FileModel model = file.model();
    for (Definition entry : entryPoints(file)) {
      lenses.add(new Action.Run(entry.location().span(), Message.of("editor.run"), entry.name()));
    }
    for (Example example : model.examples()) {
      if (example.inComment() && example.expression().length() > 0) {
        String expression = file.source().text(example.expression());
        lenses.add(new Action.RunExample(example.extent(), Message.of("editor.run"), expression));
      }
    }
    for (Definition definition : model.outline()) {
      Overload.of(model, definition)
          .map(overload -> new Action.ShowOverloads(definition.location().span(), overload.label()))
          .ifPresent(lenses::add);
    }
    lenses.sort(Comparator.comparingInt(lens -> lens.span().start()));
    return lenses;
  }

  private static List<Definition> entryPoints(Analysis file) {
    return file.program().entryPoint().stream()
        .flatMap(symbol -> symbol.definitions().stream())
        .filter(definition -> definition.location().source().equals(file.source()))
        .toList();
  }
}
