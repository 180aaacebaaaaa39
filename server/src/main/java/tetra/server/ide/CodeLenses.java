package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.parser.model.Role;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Span;
import tetra.server.live.ExampleResult;
import tetra.server.live.FileValues;
import tetra.server.workspace.Analysis;

/** The actions that stand above lines: run, debug, trace, and each overload's rank. */
public final class CodeLenses {
  private CodeLenses() {}

  public static List<Action> of(Analysis file) {
    List<Action> lenses = new ArrayList<>();
    FileModel model = file.model();
    for (Map.Entry<Span, String> entry : entryPoints(file).entrySet()) {
      lenses.add(new Action.Run(entry.getKey(), Message.of("editor.run"), entry.getValue()));
      lenses.add(new Action.Debug(entry.getKey(), Message.of("debug.lens"), null));
      lenses.add(new Action.Trace(entry.getKey(), Message.of("trace.lens"), null));
    }
    for (Example example : model.examples()) {
      if (example.inComment() && example.expression().length() > 0) {
        String expression = file.source().text(example.expression());
        lenses.add(new Action.RunExample(example.extent(), Message.of("editor.run"), expression));
        lenses.add(new Action.Debug(example.extent(), Message.of("debug.lens"), expression));
        lenses.add(new Action.Trace(example.extent(), Message.of("trace.lens"), expression));
      }
    }
    Overload.Finder overloads = new Overload.Finder(model);
    for (Definition definition : model.outline()) {
      overloads
          .find(definition)
          .map(overload -> new Action.ShowOverloads(definition.location().span(), overload.label()))
          .ifPresent(lenses::add);
    }
    lenses.sort(Comparator.comparingInt(lens -> lens.span().start()));
    return lenses;
  }

  /** With a lens for each picture and each failure that has been found. */
  public static List<Action> of(Analysis file, FileValues values) {
    List<Action> lenses = new ArrayList<>(of(file));
    for (ExampleResult result : values.results()) {
      causeOf(file, result).ifPresent(lenses::add);
      if (result.image() != null) {
        Example example = result.example();
        lenses.add(
            new Action.OpenPicture(
                example.extent(), Message.of("editor.openPicture"), example.expression()));
      }
    }
    lenses.sort(Comparator.comparingInt(lens -> lens.span().start()));
    return lenses;
  }

  /** One above each function that has a graph, for an editor with no button for it. */
  public static List<Action> graphs(Analysis file) {
    List<Action> lenses = new ArrayList<>();
    if (file.program().has(DataflowProgram.class)) {
      for (Definition definition : file.model().outline()) {
        if (definition.role() == Role.FUNCTION) {
          lenses.add(
              new Action.ShowGraph(
                  definition.location().span(), Message.of("graph.lens"), definition.name()));
        }
      }
    }
    return lenses;
  }

  static Optional<Action> causeOf(Analysis file, ExampleResult result) {
    return result
        .guilty(file.source())
        .map(
            mark ->
                new Action.ShowCause(result.example().extent(), Message.of("editor.showCause")));
  }

  /** Where a run starts, and what it is called. A script starts at the top of its file. */
  private static Map<Span, String> entryPoints(Analysis file) {
    if (file.program().has(ScriptProgram.class)) {
      return file.source().text().isBlank() ? Map.of() : Map.of(Span.at(0), file.source().name());
    }
    return file.program().entryPoint().stream()
        .flatMap(symbol -> symbol.definitions().stream())
        .filter(definition -> definition.location().source().equals(file.source()))
        .collect(Collectors.toMap(definition -> definition.location().span(), Definition::name));
  }
}
