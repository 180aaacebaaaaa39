package tetra.parser.u.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tetra.parser.comment.ParsedExample;
import tetra.parser.ide.Highlights;
import tetra.parser.ide.IndexedFileModel;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.CallSite;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Highlight;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.PredefinedTable;
import tetra.parser.u.resolve.Inclusions;
import tetra.parser.u.resolve.LinkedSteps;
import tetra.parser.u.resolve.Mention;
import tetra.parser.u.resolve.ResolvedStatement;
import tetra.parser.u.resolve.ResolvedText;
import tetra.parser.u.resolve.Step;
import tetra.parser.u.resolve.UFile;
import tetra.parser.u.resolve.USnippet;
import tetra.parser.u.resolve.Variable;
import tetra.parser.u.tree.Statement;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** A linked file as the editor sees it. */
public final class UModel extends IndexedFileModel<UModel.Use> implements CodeNotes {

  /** A mention in the step that gives it its meaning. */
  record Use(Mention mention, Step step) {}

  private final LinkedSteps program;
  private final Symbols symbols;
  private final UFile file;
  private final Lazy<List<ParsedExample<USnippet>>> comments = new Lazy<>(this::readExamples);
  private final Lazy<List<Definition>> outline = new Lazy<>(this::findOutline);
  private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(this::check);
  private final Lazy<List<Example>> examples = new Lazy<>(this::findExamples);

  public UModel(LinkedSteps program, Symbols symbols, UFile file) {
    this.program = program;
    this.symbols = symbols;
    this.file = file;
  }

  @Override
  public Source source() {
    return file.source();
  }

  private List<ParsedExample<USnippet>> readExamples() {
    return file.comments.parseExamples(code -> program.snippet(code, source()));
  }

  private List<Step> ownSteps() {
    return file.code.units.stream()
        .flatMap(unit -> Stream.ofNullable(program.stepOf(unit)))
        .toList();
  }

  private List<Step> stepsWithExamples() {
    return Stream.concat(
            ownSteps().stream(), comments.get().stream().map(each -> each.code().step()))
        .toList();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics.get();
  }

  private List<Diagnostic> check() {
    Set<Diagnostic> all = new LinkedHashSet<>();
    program.diagnostics().stream()
        .filter(each -> each.location().source().equals(source()))
        .forEach(all::add);
    comments.get().forEach(each -> all.addAll(each.code().diagnostics()));
    for (Inclusions.Expansion expansion : program.inclusions.expansions) {
      Step step = program.stepOf(expansion.unit());
      if (step != null && step.source().equals(source()) && step.position == expansion.from() - 1) {
        firstErrorIn(expansion)
            .ifPresent(
                error ->
                    all.add(
                        Diagnostic.error(
                                error.kind(),
                                source().at(expansion.unit().span()),
                                Message.of(
                                    "u.include-broken",
                                    expansion.file().source().name(),
                                    error.message()))
                            .withRelated(error.location(), Message.of("u.related.error"))));
      }
    }
    return program.inOrder(all);
  }

  private Optional<Diagnostic> firstErrorIn(Inclusions.Expansion expansion) {
    Stream<Diagnostic> inSteps =
        program.steps().subList(expansion.from(), expansion.to()).stream()
            .flatMap(step -> step.diagnostics.stream());
    return Stream.concat(inSteps, expansion.file().code.strayErrors.stream())
        .filter(Diagnostic::isError)
        .findFirst();
  }

  @Override
  protected List<Use> mentions() {
    List<Use> uses = new ArrayList<>();
    for (Step step : stepsWithExamples()) {
      for (Mention mention : step.unit.mentions) {
        uses.add(new Use(mention, step));
      }
    }
    TextOrder.sort(uses, use -> use.mention().span());
    return uses;
  }

  @Override
  protected Span spanOf(Use use) {
    return use.mention().span();
  }

  @Override
  protected Optional<Occurrence> meaningOf(Use use) {
    Mention mention = use.mention();
    return symbols
        .of(mention, use.step())
        .map(
            symbol ->
                new Occurrence(mention.span(), symbol, mention.place() == Mention.Place.BINDING));
  }

  /** An item is coloured as an operator by its position in a row, whatever its spelling. */
  @Override
  protected List<Highlight> lexicalHighlights() {
    List<Highlight> all =
        Highlights.withExamples(
            file.code.highlights, comments.get(), code -> code.fragment.highlights);
    for (Step step : stepsWithExamples()) {
      for (Mention mention : step.unit.mentions) {
        boolean builtin =
            mention.variables().isEmpty()
                && step.global(mention.text()) == null
                && Builtin.spelled(mention.text()) != null;
        if (builtin || mention.place() == Mention.Place.OPERATOR) {
          all.add(new Highlight(mention.span(), roleAt(mention.place()), false, builtin));
        }
      }
      step.unit.selves.forEach(
          self -> all.add(new Highlight(self.span(), roleAt(self.place()), false, false)));
    }
    return all;
  }

  private static Role roleAt(Mention.Place place) {
    return place == Mention.Place.OPERATOR ? Role.OPERATOR : Role.FUNCTION;
  }

  @Override
  public List<Definition> outline() {
    return outline.get();
  }

  private List<Definition> findOutline() {
    return file.code.units.stream()
        .flatMap(
            unit ->
                unit.globals.stream().map(global -> symbols.of(global, unit).definitions().get(0)))
        .toList();
  }

  @Override
  public List<Example> examples() {
    return examples.get();
  }

  /** A constant's expression is its name, so that it shows the very value that a run binds. */
  private List<Example> findExamples() {
    List<Example> all = new ArrayList<>();
    comments.get().forEach(each -> all.add(each.example()));
    for (ResolvedStatement unit : file.code.units) {
      if (unit.damaged) {
        continue;
      }
      if (unit.statement instanceof Statement.Show) {
        all.add(new Example(unit.span(), unit.span(), null, false));
      }
      for (Variable global : unit.globals) {
        if (global.role() == Role.CONSTANT) {
          boolean alone = unit.globals.size() == 1;
          all.add(new Example(alone ? global.extent : global.span, global.span, null, false));
        }
      }
    }
    TextOrder.sort(all, Example::extent);
    return List.copyOf(all);
  }

  /** A value never prints the name that it was given. */
  @Override
  public List<Span> mentionsInStatedResults(Symbol symbol) {
    return List.of();
  }

  @Override
  public List<CodeNote> hints() {
    return file.code.units.stream().flatMap(unit -> unit.hints.stream()).toList();
  }

  @Override
  public List<CodeNote> notesAt(int offset) {
    return stepAt(offset + 1).map(step -> Cursor.notesAt(step.unit, offset)).orElse(List.of());
  }

  @Override
  public Optional<CallSite> callAt(int offset) {
    return stepAt(offset).flatMap(step -> Cursor.callAt(step.unit, offset, this::occurrenceAt));
  }

  @Override
  public List<Symbol> completionsAt(int offset) {
    Optional<USnippet> example = exampleAt(offset);
    if (isInText(example.map(each -> each.fragment).orElse(file.code), offset)) {
      return List.of();
    }
    Map<String, Symbol> byName = new LinkedHashMap<>();
    int position = 0;
    Step step = stepAt(offset).orElse(null);
    if (step != null) {
      step.unit
          .localsAt(offset)
          .forEach(local -> byName.putIfAbsent(local.name, symbols.of(local, step.unit)));
      position =
          example.isEmpty() && isPast(step.unit, offset) ? positionAfter(step) : step.position;
    }
    program
        .globals
        .allVisibleAt(position)
        .forEach(global -> byName.putIfAbsent(global.variable.name, symbols.of(global)));
    PredefinedTable.symbols().stream()
        .filter(symbol -> symbol.role() != Role.OPERATOR)
        .forEach(symbol -> byName.putIfAbsent(symbol.name(), symbol));
    return List.copyOf(byName.values());
  }

  private boolean isPast(ResolvedStatement unit, int offset) {
    int separator = source().text().indexOf(';', unit.span().end());
    return separator >= 0 && separator < offset;
  }

  private int positionAfter(Step step) {
    return program.inclusions.expansions.stream()
        .filter(each -> each.from() == step.position + 1)
        .mapToInt(Inclusions.Expansion::to)
        .findFirst()
        .orElse(step.position + 1);
  }

  /** The example or the statement that the cursor is in or after. */
  private Optional<Step> stepAt(int offset) {
    return exampleAt(offset)
        .map(USnippet::step)
        .or(() -> Optional.ofNullable(file.code.unitBefore(offset)).map(program::stepOf));
  }

  private Optional<USnippet> exampleAt(int offset) {
    if (!isInText(file.code, offset)) {
      return Optional.empty();
    }
    return file.comments
        .exampleCodeAround(offset)
        .map(code -> program.snippet(source().at(code), source()));
  }

  /** Whether what is typed at the cursor goes into a comment or a string. */
  private boolean isInText(ResolvedText code, int offset) {
    return TextOrder.at(code.highlights, Highlight::span, offset - 1)
        .filter(found -> found.role() != Role.NUMBER && offset <= found.span().end())
        .filter(
            found ->
                offset < found.span().end() || source().text().charAt(found.span().start()) == '"')
        .isPresent();
  }
}
