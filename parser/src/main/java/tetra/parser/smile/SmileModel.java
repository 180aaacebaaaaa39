package tetra.parser.smile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import tetra.parser.analysis.Highlights;
import tetra.parser.analysis.IndexedFileModel;
import tetra.parser.analysis.Lazy;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.CallSite;
import tetra.parser.model.Choice;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Highlight;
import tetra.parser.model.Note;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Predefined;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.smile.check.CheckedExpression;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.check.Findings;
import tetra.parser.smile.check.Global;
import tetra.parser.smile.check.LocalName;
import tetra.parser.smile.check.Mention;
import tetra.parser.smile.checked.Builtin;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A checked file as the editor sees it. */
final class SmileModel extends IndexedFileModel<Mention> {
  private static final List<String> KEYWORDS =
      List.of("return", "func", "block", "break", "transform", "any", "const");

  private final SmileFile file;
  private final CheckedFile checked;
  private final Symbols symbols;
  private final Lazy<Map<Example, CheckedExpression>> examples = new Lazy<>(this::checkExamples);
  private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(this::gatherDiagnostics);
  private final Lazy<List<Note>> hints = new Lazy<>(this::typeHints);
  private final Lazy<List<Offer>> visibleEverywhere = new Lazy<>(this::topLevelOffers);

  /** A name for completion, with its type as a value. */
  private record Offer(Symbol symbol, Type type) {}

  SmileModel(SmileFile file, Symbols symbols) {
    this.file = file;
    this.checked = file.checked.get();
    this.symbols = symbols;
  }

  @Override
  public Source source() {
    return file.source();
  }

  private Map<Example, CheckedExpression> checkExamples() {
    Map<Example, CheckedExpression> all = new LinkedHashMap<>();
    for (Example example : file.comments.examples()) {
      if (example.expression().length() > 0) {
        all.put(example, checked.expression(source().at(example.expression()), List.of()));
      }
    }
    return all;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics.get();
  }

  private List<Diagnostic> gatherDiagnostics() {
    List<Diagnostic> all = new ArrayList<>(checked.diagnostics());
    examples.get().values().forEach(example -> all.addAll(example.diagnostics()));
    all.sort(Comparator.comparingInt(problem -> problem.location().span().start()));
    return List.copyOf(all);
  }

  @Override
  protected List<Mention> mentions() {
    List<Mention> all = new ArrayList<>();
    checked.findings().forEach(declaration -> all.addAll(declaration.mentions));
    examples.get().values().forEach(example -> all.addAll(example.findings().mentions));
    all.sort(Comparator.comparingInt(mention -> mention.span().start()));
    // The further names of a definition mention the first again, at the place where it is defined.
    List<Mention> distinct = new ArrayList<>(all.size());
    for (Mention mention : all) {
      if (distinct.isEmpty()
          || distinct.get(distinct.size() - 1).span().end() <= mention.span().start()) {
        distinct.add(mention);
      }
    }
    return distinct;
  }

  @Override
  protected Span spanOf(Mention mention) {
    return mention.span();
  }

  @Override
  protected Optional<Occurrence> meaningOf(Mention mention) {
    return symbols
        .of(mention)
        .map(symbol -> new Occurrence(mention.span(), symbol, mention.definition()));
  }

  @Override
  protected List<Highlight> lexicalHighlights() {
    Map<Example, List<Highlight>> inExamples = new LinkedHashMap<>();
    examples.get().forEach((example, code) -> inExamples.put(example, code.syntax().highlights()));
    return Highlights.withExamples(file.syntax.highlights(), inExamples);
  }

  @Override
  public List<Definition> outline() {
    List<Definition> outline = new ArrayList<>();
    checked.globals().forEach(global -> outline.addAll(symbols.definitions(global, true)));
    checked
        .transforms()
        .values()
        .forEach(transforms -> outline.addAll(symbols.definitions(transforms, true)));
    outline.sort(Comparator.comparingInt(definition -> definition.location().span().start()));
    return List.copyOf(outline);
  }

  /** A constant's expression is its name, so that it shows the very value that a run uses. */
  @Override
  public List<Example> examples() {
    List<Example> all = new ArrayList<>(examples.get().keySet());
    for (Global global : checked.globals()) {
      Global.Site site = global.first();
      if (isValue(global)
          && site.findings.isComplete()
          && site.declaration.names().get(0).span().equals(site.name)) {
        all.add(new Example(site.declaration.span(), site.name, null, false));
      }
    }
    all.sort(Comparator.comparingInt(example -> example.extent().start()));
    return List.copyOf(all);
  }

  private static boolean isValue(Global global) {
    return global.kind == Global.Kind.CONSTANT && !global.isAlias();
  }

  @Override
  public List<Note> hints() {
    return hints.get();
  }

  private List<Note> typeHints() {
    List<Note> all = new ArrayList<>();
    for (Global global : checked.globals()) {
      if (isValue(global)) {
        hint(global.first().name, global.type(), all);
      }
    }
    for (Findings declaration : checked.findings()) {
      for (LocalName local : declaration.locals) {
        if (!local.annotated) {
          hint(local.variable.span(), local.variable.type(), all);
        }
      }
    }
    all.sort(Comparator.comparingInt(note -> note.span().start()));
    return List.copyOf(all);
  }

  private static void hint(Span name, Type type, List<Note> hints) {
    if (type != Type.UNKNOWN && !type.is(Type.Kind.SYMBOL)) {
      hints.add(new Note(name, Message.of("smile.hint.type", type)));
    }
  }

  @Override
  public List<Note> notesAt(int offset) {
    Cursor cursor = cursorAt(offset).orElse(null);
    Findings.Typed typed = cursor == null ? null : cursor.expression().orElse(null);
    if (cursor == null || typed == null) {
      return List.of();
    }
    Findings.Resolution applied =
        cursor
            .resolutionOf(typed.span())
            .filter(each -> each.operation().type() != Type.UNKNOWN)
            .orElse(null);
    if (applied == null) {
      return typed.type() == Type.UNKNOWN
          ? List.of()
          : List.of(new Note(typed.span(), Message.of("smile.note.type", typed.type())));
    }
    Note result =
        new Note(
            typed.span(),
            Message.of("smile.note.applied", applied.data(), applied.operation().type()));
    if (applied.operation() instanceof Operation.Call call
        && call.callee().kind() == Routine.Kind.TRANSFORM) {
      return List.of(
          result,
          new Note(
              typed.span(),
              Message.of(
                  "smile.note.transform",
                  call.callee().signature(),
                  call.callee().location().line())));
    }
    return List.of(result);
  }

  @Override
  public List<Span> inStatedResults(Symbol symbol) {
    boolean printsItsName =
        symbol.role() == Role.FIELD
            || (symbol.role() != Role.CONSTANT
                && checked.globals().stream()
                    .anyMatch(
                        global ->
                            global.name.equals(symbol.name())
                                && symbols.of(global).isSameAs(symbol)));
    return printsItsName ? file.comments.inStatedResults(symbol.name(), "_") : List.of();
  }

  @Override
  public int endOfBinding(Span name) {
    return Sorted.at(checked.findings(), declaration -> declaration.extent, name.start()).stream()
        .flatMap(declaration -> declaration.writtenTypes.stream())
        .filter(
            type -> type.start() == name.end() + 1 && source().text().startsWith("@", name.end()))
        .mapToInt(Span::end)
        .findFirst()
        .orElse(name.end());
  }

  @Override
  public boolean ranksOverloads() {
    return false;
  }

  @Override
  public Optional<Choice> choiceAt(int offset) {
    return occurrenceAt(offset)
        .flatMap(
            name ->
                cursorAt(name.span().start())
                    .flatMap(cursor -> cursor.resolutionOf(name.span()))
                    .flatMap(applied -> choice(name.symbol(), applied)));
  }

  /** Empty also if the name is only a constant that holds the function. */
  private static Optional<Choice> choice(Symbol name, Findings.Resolution applied) {
    Operation operation = applied.operation();
    if (operation instanceof Operation.Call call) {
      return Optional.of(Choice.of(call.callee().location()))
          .filter(choice -> name.definitions().stream().anyMatch(choice::is));
    }
    String signature =
        operation instanceof Operation.Primitive primitive
            ? primitive.signature().text()
            : operation instanceof Operation.Fill
                ? Builtin.PUSH.signatures().get(1).text()
                : operation instanceof Operation.Convert
                    ? applied.data() + " -> " + operation.type()
                    : "";
    Predefined entry = name.predefined();
    int form =
        entry == null
            ? -1
            : entry.forms().stream().map(Predefined.Form::signature).toList().indexOf(signature);
    return form < 0 ? Optional.empty() : Optional.of(Choice.ofForm(form));
  }

  @Override
  public Optional<CallSite> callAt(int offset) {
    return cursorAt(offset)
        .flatMap(
            cursor ->
                cursor
                    .call()
                    .flatMap(
                        call ->
                            occurrenceAt(call.function().span().start())
                                .map(
                                    callee ->
                                        new CallSite(
                                            callee.symbol(),
                                            cursor.elementOf(call.apply()),
                                            choice(callee.symbol(), call).orElse(null)))));
  }

  @Override
  public List<Symbol> completionsAt(int offset) {
    Optional<Cursor> cursor = cursorAt(offset);
    boolean inProse = isInside(file.syntax, Role.COMMENT, offset) && cursor.isEmpty();
    if (inProse || isInside(file.syntax, Role.STRING, offset)) {
      return List.of();
    }
    Optional<List<String>> members = cursor.flatMap(Cursor::members);
    if (members.isPresent()) {
      return members.get().stream()
          .map(
              name ->
                  Objects.requireNonNullElse(
                      symbols.member(name), new Symbol(name, Role.FIELD, List.of(), null)))
          .toList();
    }
    Map<String, Offer> offers = new LinkedHashMap<>();
    for (LocalName local : cursor.map(Cursor::locals).orElse(List.of())) {
      offers.putIfAbsent(
          local.variable.name(), new Offer(symbols.of(local), local.variable.type()));
    }
    visibleEverywhere.get().forEach(offer -> offers.putIfAbsent(offer.symbol.name(), offer));
    Predicate<Type> accepts =
        cursor
            .flatMap(Cursor::awaitingFunction)
            .filter(data -> data != Type.UNKNOWN)
            .map(checked::acceptors)
            .orElse(function -> false);
    List<Symbol> accepting = new ArrayList<>();
    List<Symbol> others = new ArrayList<>();
    for (Offer offer : offers.values()) {
      (accepts.test(offer.type) ? accepting : others).add(offer.symbol);
    }
    accepting.addAll(others);
    return Collections.unmodifiableList(accepting);
  }

  private List<Offer> topLevelOffers() {
    List<Offer> all = new ArrayList<>();
    for (Global global : checked.globals()) {
      all.add(new Offer(symbols.of(global), checked.typeOfName(global.name)));
    }
    for (String keyword : KEYWORDS) {
      all.add(new Offer(new Symbol(keyword, Role.KEYWORD, List.of(), null), Type.UNKNOWN));
    }
    for (Symbol symbol : PredefinedTable.writable()) {
      all.add(
          new Offer(
              symbol,
              symbol.role() == Role.CONSTANT || symbol.role() == Role.PARAMETER
                  ? Type.UNKNOWN
                  : checked.typeOfName(symbol.name())));
    }
    return all;
  }

  /** Empty between declarations, and in a comment or a string but for an example's code. */
  private Optional<Cursor> cursorAt(int offset) {
    if (!isInside(file.syntax, Role.COMMENT, offset)) {
      return Sorted.at(checked.findings(), declaration -> declaration.extent, offset)
          .map(declaration -> new Cursor(source(), declaration, offset));
    }
    return file.comments
        .exampleCodeAround(offset)
        .map(code -> checked.expression(source().at(code), List.of()))
        .filter(
            code ->
                !isInside(code.syntax(), Role.COMMENT, offset)
                    && !isInside(code.syntax(), Role.STRING, offset))
        .map(code -> new Cursor(source(), code.findings(), offset));
  }

  private boolean isInside(Syntax code, Role role, int offset) {
    return Highlights.isInside(source(), code.highlights(), role, offset);
  }
}
