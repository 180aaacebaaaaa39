package tetra.server.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tetra.evaluator.result.Value;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** A function to draw, with all its overloads, as one file sees it. */
public final class FunctionGraph {
  private static final int MOST_EXAMPLES_TRIED = 5;
  private static final int MOST_LISTED = 20;
  private static final int TITLE_LENGTH = 60;

  private final Program program;
  private final Source file;
  private final Symbol function;
  private final DataflowGraph graph = new DataflowGraph();

  private FunctionGraph(DataflowProgram program, Source file, Symbol function)
      throws GraphException {
    this.program = program;
    this.file = file;
    this.function = function;
    try {
      function.definitions().forEach(definition -> program.draw(definition, graph));
    } catch (DataflowGraph.TooLarge e) {
      throw new GraphException("graph.too-large", function.name());
    }
  }

  public static FunctionGraph named(String name, Program program, Source file)
      throws GraphException {
    DataflowProgram dataflow =
        program
            .capability(DataflowProgram.class)
            .orElseThrow(() -> new GraphException("graph.no-graphs", file.name()));
    List<Symbol> functions = program.functions();
    for (Symbol function : functions) {
      if (function.name().equals(name)) {
        return new FunctionGraph(dataflow, file, function);
      }
    }
    String listed =
        functions.stream().limit(MOST_LISTED).map(Symbol::name).collect(Collectors.joining(", "));
    throw functions.isEmpty()
        ? new GraphException("graph.no-function.empty", file.name())
        : new GraphException(
            "graph.no-function", name, listed + (functions.size() > MOST_LISTED ? ", …" : ""));
  }

  /** The function whose name is under the cursor, if it has a graph. */
  public static Optional<Occurrence> nameAt(Program program, FileModel model, int offset) {
    return model
        .occurrenceAt(offset)
        .filter(name -> program.has(DataflowProgram.class) && name.symbol().role() == Role.FUNCTION)
        .filter(name -> program.functions().contains(name.symbol()));
  }

  /** The name of the top-level function whose definition holds the cursor, or else of one there. */
  public static Optional<String> around(Program program, FileModel model, int offset) {
    return model.outline().stream()
        .filter(each -> each.role() == Role.FUNCTION && each.extent().touches(offset))
        .map(Definition::name)
        .findFirst()
        .or(() -> nameAt(program, model, offset).map(name -> name.symbol().name()));
  }

  /** With no values. */
  public Drawing bare() {
    return new Drawing(graph, null, List.of());
  }

  /** With the values of a call on this argument. */
  public Drawing calledOn(String argument, Measurement.Setting setting) {
    return setting
        .call(snippet("<call>", function.name()), snippet("<arg>", argument), places())
        .map(run -> drawing(argument.strip() + ":" + function.name(), run, List.of()))
        .orElseGet(this::bare);
  }

  /** With the values of the first example that calls it. Those that name it are tried first. */
  public Drawing inExample(Measurement.Setting setting) {
    FileModel model = program.model(file);
    List<Span> expressions =
        model.examples().stream()
            .filter(Example::inComment)
            .map(Example::expression)
            .sorted(Comparator.comparing(span -> !namesIt(model, span)))
            .limit(MOST_EXAMPLES_TRIED)
            .toList();
    for (Span expression : expressions) {
      Optional<Measurement> run =
          setting.evaluate(program.snippet(file.at(expression), file), places());
      if (run.isPresent() && run.get().hasCall()) {
        return drawing(file.text(expression), run.get(), List.of());
      }
    }
    return bare();
  }

  /** Where the names of its overloads are defined. */
  public List<Location> definitions() {
    return function.definitions().stream().map(Definition::location).toList();
  }

  /**
   * With the values of some calls in an example, which is read against the setting's program.
   *
   * @param indexes for each overload, which of its calls to show
   * @param caption says which call that is
   */
  public Drawing inCall(
      Location example, Map<Location, Long> indexes, Message caption, Measurement.Setting setting) {
    return setting
        .evaluate(setting.program().snippet(example, example.source()), indexes)
        .map(run -> drawing(example.text(), run, List.of(caption)))
        .orElseGet(this::bare);
  }

  private boolean namesIt(FileModel model, Span expression) {
    return TextOrder.within(model.occurrences(), Occurrence::span, expression).stream()
        .anyMatch(occurrence -> occurrence.symbol().equals(function));
  }

  private Drawing drawing(String expression, Measurement run, List<Message> captions) {
    List<Message> lines = new ArrayList<>(summary(expression, run));
    lines.addAll(captions);
    return new Drawing(graph, run, lines);
  }

  private static List<Message> summary(String expression, Measurement run) {
    Value value = run.outcome().value();
    String call = Labels.cut(expression, TITLE_LENGTH);
    if (value == null) {
      Message reason = run.outcome().diagnostics().get(0).message();
      return List.of(Message.of("graph.stopped", call, reason));
    }
    Message result = Message.of("graph.result", call, value.excerpt(TITLE_LENGTH).marked());
    return List.of(result, ProfileTable.summary(run.profile()));
  }

  /** The first call of each overload. */
  private Map<Location, Long> places() {
    return definitions().stream().distinct().collect(Collectors.toMap(place -> place, place -> 1L));
  }

  private Snippet snippet(String name, String text) {
    return program.snippet(Source.withoutFile(name, text).whole(), file);
  }
}
