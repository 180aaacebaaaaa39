package tetra.parser.smile.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.parser.comment.ParsedExample;
import tetra.parser.ide.Highlights;
import tetra.parser.ide.IndexedFileModel;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CallSite;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Highlight;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Predefined;
import tetra.parser.model.ResolvedOverload;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.model.capability.StaticTypes;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.check.CheckedExpression;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.check.SmileFile;
import tetra.parser.smile.lint.Lints;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Mention;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** A checked file as the editor sees it. */
public final class SmileModel extends IndexedFileModel<Mention> implements CodeNotes, StaticTypes {

  private final SmileFile file;
  private final CheckedFile checked;
  private final Symbols symbols;
  private final Completions completions;
  private final Lazy<List<ParsedExample<CheckedExpression>>> examples =
      new Lazy<>(this::checkExamples);
  private final Lazy<List<Definition>> outline = new Lazy<>(this::findOutline);
  private final Lazy<List<Example>> allExamples = new Lazy<>(this::findExamples);
  private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(this::gatherDiagnostics);
  private final Lazy<List<CodeNote>> hints;

  public SmileModel(SmileFile file, Symbols symbols) {
    this.file = file;
    this.checked = file.checked.get();
    this.symbols = symbols;
    this.hints = new Lazy<>(() -> TypeNotes.hints(checked));
    this.completions = new Completions(checked, symbols);
  }

  @Override
  public Source source() {
    return file.source();
  }

  private List<ParsedExample<CheckedExpression>> checkExamples() {
    return file.comments.parseExamples(code -> checked.expression(code, List.of()));
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics.get();
  }

  private List<Diagnostic> gatherDiagnostics() {
    List<Diagnostic> all = new ArrayList<>(checked.diagnostics());
    List<Diagnostic> lints = Lints.of(checked, file.schedule);
    file.linted(lints);
    all.addAll(lints);
    examples.get().forEach(example -> all.addAll(example.code().diagnostics()));
    return TextOrder.sortDiagnostics(all);
  }

  @Override
  protected List<Mention> mentions() {
    return mentionsOf(checked.findings());
  }

  @Override
  protected List<Mention> mentionsAround(Span part) {
    return mentionsOf(checked.findingsAround(part));
  }

  private List<Mention> mentionsOf(List<Findings> declarations) {
    List<Mention> all = new ArrayList<>();
    declarations.forEach(declaration -> all.addAll(declaration.mentions));
    examples.get().forEach(example -> all.addAll(example.code().findings().mentions));
    TextOrder.sort(all, Mention::span);
    // Each extra name of a definition repeats the mention of its first name, so drop the repeats.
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
    return Highlights.withExamples(
        file.syntax.highlights(), examples.get(), code -> code.syntax().highlights());
  }

  @Override
  public List<Definition> outline() {
    return outline.get();
  }

  private List<Definition> findOutline() {
    List<Definition> outline = new ArrayList<>();
    checked.globals().forEach(global -> outline.addAll(symbols.definitions(global, true)));
    checked
        .transforms()
        .values()
        .forEach(transforms -> outline.addAll(symbols.definitions(transforms, true)));
    TextOrder.sort(outline, definition -> definition.location().span());
    return List.copyOf(outline);
  }

  /** A constant's expression is its name, so that it shows the very value that a run uses. */
  @Override
  public List<Example> examples() {
    return allExamples.get();
  }

  private List<Example> findExamples() {
    List<Example> all = new ArrayList<>();
    examples.get().forEach(each -> all.add(each.example()));
    for (Global global : checked.globals()) {
      Global.Site site = global.first();
      if (global.isValue()
          && site.findings.isComplete()
          && site.declaration.names().get(0).span().equals(site.name)) {
        all.add(new Example(site.declaration.span(), site.name, null, false));
      }
    }
    TextOrder.sort(all, Example::extent);
    return List.copyOf(all);
  }

  @Override
  public List<CodeNote> hints() {
    return hints.get();
  }

  @Override
  public List<CodeNote> notesAt(int offset) {
    return cursorAt(offset).map(TypeNotes::at).orElse(List.of());
  }

  @Override
  public List<Span> mentionsInStatedResults(Symbol symbol) {
    boolean printsItsName =
        symbol.role() == Role.FIELD
            || (symbol.role() != Role.CONSTANT
                && checked.globals().stream()
                    .anyMatch(
                        global ->
                            global.name.equals(symbol.name())
                                && symbols.of(global).isSameAs(symbol)));
    return printsItsName ? file.comments.mentionsInStatedResults(symbol.name(), "_") : List.of();
  }

  @Override
  public Optional<ResolvedOverload> overloadAt(int offset) {
    return occurrenceAt(offset)
        .flatMap(
            name ->
                cursorAt(name.span().start())
                    .flatMap(cursor -> cursor.resolutionOf(name.span()))
                    .flatMap(applied -> choice(name.symbol(), applied)));
  }

  /** Empty also if the name is only a constant that holds the function. */
  private static Optional<ResolvedOverload> choice(Symbol name, Findings.Resolution applied) {
    Operation operation = applied.operation();
    if (operation instanceof Operation.Call call) {
      return Optional.of(ResolvedOverload.of(call.callee().location()))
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
    return form < 0 ? Optional.empty() : Optional.of(ResolvedOverload.ofForm(form));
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
    return completions.at(cursor);
  }

  /** Empty between declarations, and in a comment or a string but for an example's code. */
  private Optional<Cursor> cursorAt(int offset) {
    if (!isInside(file.syntax, Role.COMMENT, offset)) {
      return TextOrder.at(checked.findingsAround(Span.at(offset)), each -> each.extent, offset)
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
