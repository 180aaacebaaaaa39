package tetra.parser.refal.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.comment.ParsedExample;
import tetra.parser.ide.Highlights;
import tetra.parser.ide.IndexedFileModel;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CallSite;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Highlight;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.RewritingRules;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.builtin.HabitTable;
import tetra.parser.refal.builtin.PredefinedTable;
import tetra.parser.refal.builtin.SyntaxWordTable;
import tetra.parser.refal.lint.HopelessCalls;
import tetra.parser.refal.lint.MistakenCalls;
import tetra.parser.refal.lint.UnreachableSentences;
import tetra.parser.refal.lint.UnusedNames;
import tetra.parser.refal.resolve.ByteEscapes;
import tetra.parser.refal.resolve.LinkedModules;
import tetra.parser.refal.resolve.NameChecker;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.resolve.VariableBindings;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/**
 * A module as the editor sees it. A word that names one of its functions or {@code $EXTERN}s counts
 * as a use of that function, since that is how one is passed to {@code Mu}.
 */
public final class RefalModel extends IndexedFileModel<RefalToken> implements RewritingRules {

  private final LinkedModules program;
  private final Symbols userSymbols;
  private final RefalModule module;
  private final RefalFile file;
  private final List<UserFunction> functions;
  private final Lazy<List<Definition>> outline = new Lazy<>(this::findOutline);
  private final Lazy<List<Example>> allExamples = new Lazy<>(this::findExamples);
  private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(this::check);
  private final Map<Span, VariableBindings> variables = new ConcurrentHashMap<>();

  public RefalModel(LinkedModules program, Symbols userSymbols, Source source) {
    this.program = program;
    this.userSymbols = userSymbols;
    module = program.module(source);
    file =
        module.files().stream()
            .filter(part -> part.source().equals(source))
            .findFirst()
            .orElseThrow();
    functions = module.functionsIn(file);
  }

  @Override
  public Source source() {
    return file.source();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics.get();
  }

  private List<Diagnostic> check() {
    NameChecker names = program.check(module, file);
    List<Diagnostic> all = new ArrayList<>(names.errors());
    all.addAll(names.exportsNotFound());
    for (ParsedExample<Syntax> example : file.examples()) {
      all.addAll(names.errorsOf(example.code(), Set.of()));
    }
    if (file.equals(module.file())) {
      all.addAll(IncludedErrors.of(program, module));
    }
    all.addAll(ByteEscapes.in(file));
    all.addAll(UnusedNames.in(module, file));
    List<Diagnostic> inFunctions = new ArrayList<>(UnreachableSentences.in(file));
    inFunctions.addAll(HopelessCalls.in(file));
    all.addAll(inFunctions);
    inFunctions.addAll(names.errors());
    file.checked(inFunctions);
    all.addAll(MistakenCalls.in(module, file));
    return HabitTable.explain(TextOrder.sortDiagnostics(all));
  }

  @Override
  protected List<RefalToken> mentions() {
    List<RefalToken> all = new ArrayList<>(file.syntax().lexemes());
    file.examples().forEach(example -> all.addAll(example.code().lexemes()));
    all.removeIf(
        lexeme ->
            !lexeme.is(Kind.VARIABLE) && !lexeme.is(Kind.IDENTIFIER) && !lexeme.namesFunction());
    all.addAll(file.syntax().listed(Keyword.INCLUDE));
    TextOrder.sort(all, RefalToken::span);
    return all;
  }

  @Override
  protected Span spanOf(RefalToken mention) {
    return mention.nameSpan();
  }

  @Override
  protected Optional<Occurrence> meaningOf(RefalToken mention) {
    Span span = mention.nameSpan();
    if (mention.is(Kind.QUOTED_WORD)) {
      return Optional.ofNullable(module.includedAt(source(), mention))
          .map(included -> new Occurrence(span, Symbols.ofFile(included.source()), false));
    }
    if (mention.is(Kind.VARIABLE)) {
      return TextOrder.at(
              variablesAround(span.start()).uses(), use -> use.variable().span(), span.start())
          .filter(use -> use.variable().equals(mention))
          .flatMap(
              use ->
                  symbolOf(use)
                      .map(symbol -> new Occurrence(span, symbol, mention.equals(use.binder()))));
    }
    Optional<UserFunction> defined =
        functionAround(span.start())
            .filter(function -> function.definition().name().equals(mention));
    if (defined.isPresent()) {
      return Optional.of(new Occurrence(span, userSymbols.of(defined.get()), true));
    }
    String name = mention.value();
    boolean isFunction =
        mention.namesFunction()
            || module.function(name) != null
            || module.externs().containsKey(name);
    return isFunction
        ? symbolOf(name).map(symbol -> new Occurrence(span, symbol, false))
        : Optional.empty();
  }

  private Optional<Symbol> symbolOf(VariableBindings.Use use) {
    return Optional.ofNullable(use.binder())
        .map(binder -> Symbols.ofVariable(source(), binder, use.scope()));
  }

  private Optional<Symbol> symbolOf(String name) {
    CallTarget target = module.resolve(name);
    Location declared = module.externs().get(name);
    if (target == null && declared != null) {
      target = program.standIn(module, name);
    }
    if (target instanceof UserFunction function) {
      return Optional.of(userSymbols.of(function));
    }
    return target != null
        ? Optional.of(PredefinedTable.symbol(name))
        : Optional.ofNullable(declared).map(Symbols::ofExtern);
  }

  private Optional<UserFunction> functionAround(int offset) {
    return TextOrder.at(functions, function -> function.definition().span(), offset);
  }

  /** Those of the example or else the function at a place. */
  private VariableBindings variablesAround(int offset) {
    Optional<Syntax> example =
        TextOrder.at(file.examples(), each -> each.code().text().span(), offset)
            .map(ParsedExample::code);
    if (example.isPresent()) {
      return variables.computeIfAbsent(
          example.get().text().span(),
          key -> VariableBindings.in(example.get().expression(), Set.of()));
    }
    return functionAround(offset)
        .map(function -> function.definition().body())
        .map(
            body ->
                variables.computeIfAbsent(
                    body.span(), key -> VariableBindings.in(body.sentences())))
        .orElseGet(() -> VariableBindings.in(List.of()));
  }

  @Override
  protected List<Highlight> lexicalHighlights() {
    return Highlights.withExamples(coloursOf(file.syntax()), file.examples(), this::coloursOf);
  }

  private List<Highlight> coloursOf(Syntax code) {
    List<Highlight> highlights = new ArrayList<>();
    code.lexemes().forEach(lexeme -> colour(lexeme, highlights));
    return highlights;
  }

  private void colour(RefalToken lexeme, List<Highlight> highlights) {
    Role role =
        switch (lexeme.kind()) {
          case CHARACTERS -> Role.STRING;
          case MACRODIGIT -> Role.NUMBER;
          case QUOTED_WORD -> Role.CONSTANT;
          case IDENTIFIER -> meaningOf(lexeme).isPresent() ? null : Role.CONSTANT;
          case KEYWORD -> Role.KEYWORD;
          case LINE_COMMENT, BLOCK_COMMENT -> Role.COMMENT;
          default -> null;
        };
    if (role != null) {
      highlights.add(new Highlight(lexeme.span(), role, false, false));
    }
  }

  /** A variable keeps its kind, which is part of what it matches. */
  @Override
  public Span namePart(Occurrence occurrence) {
    Span span = occurrence.span();
    boolean variable = occurrence.symbol().role() == Role.PARAMETER;
    return variable
        ? new Span(Math.min(span.start() + "e.".length(), span.end()), span.end())
        : span;
  }

  @Override
  public List<Span> mentionsInStatedResults(Symbol symbol) {
    return symbolOf(symbol.name()).filter(symbol::isSameAs).isPresent()
        ? file.comments().mentionsInStatedResults(symbol.name(), "_-")
        : List.of();
  }

  @Override
  public Optional<List<Part>> resultOf(Span rule) {
    return functionAround(rule.start())
        .map(function -> function.definition().body())
        .flatMap(
            body -> ResultParts.of(body, rule, source(), variablesAround(rule.start()).uses()));
  }

  @Override
  public List<Definition> outline() {
    return outline.get();
  }

  private List<Definition> findOutline() {
    return functions.stream()
        .map(function -> userSymbols.of(function).definitions().get(0))
        .toList();
  }

  @Override
  public List<Example> examples() {
    return allExamples.get();
  }

  private List<Example> findExamples() {
    return file.examples().stream().map(ParsedExample::example).toList();
  }

  @Override
  public List<Symbol> completionsAt(int offset) {
    Cursor cursor = new Cursor(file, offset);
    if (!cursor.isInCode()) {
      return List.of();
    }
    RefalToken typed = cursor.lastToken();
    boolean touched = typed != null && typed.span().touches(offset);
    boolean inCall =
        typed != null && touched && (typed.namesFunction() || typed.is(Kind.AMPERSAND));
    // After `<`, a name or an `s` variable may follow.
    boolean afterBracket = typed != null && touched && typed.is(Kind.OPEN_INDIRECT);
    List<Symbol> symbols = new ArrayList<>();
    if (!inCall) {
      // A sentence that is being typed ends at its last token, which may lie before the cursor.
      int inSentence =
          typed == null || typed.is(Kind.SEMICOLON) ? offset : Math.min(offset, typed.span().end());
      for (VariableBindings.Use use : variablesAround(inSentence).visibleAt(offset, inSentence)) {
        if (!afterBracket || use.variable().value().startsWith("s")) {
          symbolOf(use).ifPresent(symbols::add);
        }
      }
    }
    if (offset > 0 && source().text().charAt(offset - 1) == '.') {
      return symbols;
    }
    Set<String> names = module.visibleNames();
    for (Builtin builtin : Builtin.values()) {
      names.addAll(builtin.spellings());
    }
    names.forEach(name -> symbolOf(name).ifPresent(symbols::add));
    program
        .knownEntries()
        .forEach(
            (name, function) -> {
              if (!names.contains(name)) {
                symbols.add(userSymbols.of(function));
              }
            });
    if (!inCall && !afterBracket && functionAround(offset).isEmpty()) {
      symbols.addAll(
          0,
          Arrays.stream(Keyword.values())
              .map(keyword -> SyntaxWordTable.WORDS.symbol(keyword.spelling()))
              .toList());
    }
    return symbols;
  }

  @Override
  public Optional<CallSite> callAt(int offset) {
    return new Cursor(file, offset).call(this::symbolOf);
  }
}
