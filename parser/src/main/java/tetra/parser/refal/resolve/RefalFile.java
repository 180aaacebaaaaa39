package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.comment.Comments;
import tetra.parser.comment.ParsedExample;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.FileResolver;
import tetra.parser.model.ModuleFile;
import tetra.parser.model.NewName;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.NewNames;
import tetra.parser.refal.syntax.RefalSpacing;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.syntax.CheckedItems;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** A parsed file, which any number of programs may link. */
public final class RefalFile implements ModuleFile {

  private final Syntax syntax;
  private final Alphabet alphabet;
  private final Comments comments;
  private final Map<String, RefalToken> externs = new LinkedHashMap<>();
  private final Set<String> exports = new HashSet<>();
  private final Lazy<List<Import>> imports = new Lazy<>(() -> Imports.of(this));

  private final Lazy<List<String>> calledNames = new Lazy<>(this::findCalledNames);

  /** Set by the first program that finds them right, since they depend on this text alone. */
  volatile boolean hasSoundVariables;

  private final Set<Span> settled;
  private volatile @Nullable CheckedItems lastChecked;

  /** Parsed on demand, since most files of a project are never shown. */
  private final Lazy<List<ParsedExample<Syntax>>> examples = new Lazy<>(this::parseExamples);

  public RefalFile(Source source, Alphabet alphabet) {
    this(Syntax.ofFile(source, alphabet), alphabet, null);
  }

  private RefalFile(Syntax syntax, Alphabet alphabet, @Nullable CheckedItems earlier) {
    this.alphabet = alphabet;
    this.syntax = syntax;
    lastChecked = earlier;
    settled =
        earlier == null
            ? Set.of()
            : earlier
                .settledAmong(items(), syntax.text().source().text(), syntax.hasNativeCode())
                .keySet();
    List<Span> spans = new ArrayList<>();
    for (RefalToken lexeme : syntax.lexemes()) {
      if (lexeme.isComment()) {
        spans.add(lexeme.span());
      }
    }
    comments = new Comments(syntax.text().source(), spans, "*", "\"'");
    for (RefalToken name : syntax.listed(Keyword.EXTERN)) {
      externs.putIfAbsent(name.value(), name);
    }
    for (RefalToken name : syntax.listed(Keyword.ENTRY)) {
      exports.add(name.value());
    }
    for (FunctionDefinition function : syntax.functions()) {
      if (function.entry()) {
        exports.add(function.name().value());
      }
    }
  }

  @Override
  public Source source() {
    return syntax.text().source();
  }

  @Override
  public RefalFile reparse(Source edited) {
    return new RefalFile(syntax.reread(edited, alphabet), alphabet, lastChecked);
  }

  /**
   * The checks that need only a function's own text pass over one that they passed before an edit,
   * and over one with a syntax error.
   */
  public boolean needsChecking(FunctionDefinition function) {
    return !settled.contains(function.span()) && !syntax.errors().hasErrorIn(function.span());
  }

  /** Takes all that those checks found, for the sake of later versions. */
  public void checked(List<Diagnostic> problems) {
    List<Span> places = new ArrayList<>();
    problems.forEach(problem -> places.add(problem.location().span()));
    TextOrder.sort(places, place -> place);
    List<CheckedItems.Checked> all = new ArrayList<>();
    for (CheckedItems.Item item : items()) {
      all.add(
          new CheckedItems.Checked(
              item, List.of(), TextOrder.within(places, place -> place, item.span()).isEmpty()));
    }
    lastChecked = new CheckedItems(source().text(), syntax.hasNativeCode(), all);
  }

  private List<CheckedItems.Item> items() {
    return syntax.items().stream()
        .map(span -> new CheckedItems.Item(span, List.of(), syntax.errors().hasErrorIn(span)))
        .toList();
  }

  public Syntax syntax() {
    return syntax;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The first declaration of each {@code $EXTERN} name. */
  public Map<String, RefalToken> externs() {
    return Collections.unmodifiableMap(externs);
  }

  @Override
  public Set<String> exports() {
    return Collections.unmodifiableSet(exports);
  }

  @Override
  public List<Import> imports() {
    return imports.get();
  }

  @Override
  public Optional<Edit> hinting(Import wanted, String pathEnd) {
    return Imports.hinting(this, wanted, pathEnd);
  }

  @Override
  public boolean mayCallByName(String name) {
    return syntax.functions().stream().noneMatch(own -> own.name().value().equals(name))
        && syntax.lexemes().stream().anyMatch(each -> each.isWord() && each.value().equals(name));
  }

  @Override
  public boolean hasEntryPoint() {
    return exports.contains("Go") || exports.contains("GO");
  }

  @Override
  public boolean includesFiles() {
    return !syntax.listed(Keyword.INCLUDE).isEmpty();
  }

  @Override
  public List<ModuleFile> withIncluded(FileResolver surroundings) {
    return List.copyOf(new Inclusions(this, surroundings).files);
  }

  /** Whether its name marks it as a part of other modules. */
  public boolean isIncludable() {
    return Inclusions.isIncludable(source().name());
  }

  public Comments comments() {
    return comments;
  }

  /** The names that its code calls, points to or uses as tags, each once. */
  List<String> calledNames() {
    return calledNames.get();
  }

  private List<String> findCalledNames() {
    Set<String> names = new HashSet<>();
    for (RefalToken lexeme : syntax.lexemes()) {
      if (lexeme.namesFunction()) {
        names.add(lexeme.value());
      }
    }
    return List.copyOf(names);
  }

  /** The tokens that start inside a span. */
  public List<RefalToken> lexemesIn(Span span) {
    return TextOrder.within(syntax.lexemes(), RefalToken::span, span);
  }

  public List<ParsedExample<Syntax>> examples() {
    return examples.get();
  }

  private List<ParsedExample<Syntax>> parseExamples() {
    return comments.parseExamples(code -> Syntax.ofExpression(code, alphabet));
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return syntax.errors().reported();
  }

  @Override
  public List<tetra.parser.model.Lexeme> lexemes() {
    return RefalSpacing.of(syntax, syntax.text().span());
  }

  @Override
  public List<tetra.parser.model.Lexeme> lexemesAround(int offset) {
    return RefalSpacing.of(syntax, syntax.itemsAround(offset));
  }

  @Override
  public Optional<NewName> newNameAfter(CodeBefore code) {
    return NewNames.after(code);
  }

  @Override
  public List<Span> nodesAt(int offset) {
    List<Span> nodes = new ArrayList<>();
    for (Sentence sentence : sentencesAround(offset)) {
      sentence.patterns().forEach(pattern -> nodes.add(pattern.span()));
      sentence.clauses().forEach(clause -> nodes.add(clause.result().span()));
    }
    nodes.removeIf(node -> !node.touches(offset));
    return nodes;
  }

  /** From the outside in. */
  List<Sentence> sentencesAround(int offset) {
    List<Sentence> sentences =
        TextOrder.at(syntax.functions(), FunctionDefinition::span, offset)
            .map(function -> function.body().sentences())
            .orElse(List.of());
    return TextOrder.around(sentences, Sentence::inner, Sentence::span, Span.at(offset));
  }
}
