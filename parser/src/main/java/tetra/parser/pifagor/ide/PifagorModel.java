package tetra.parser.pifagor.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import tetra.parser.model.capability.Refactoring;
import tetra.parser.model.capability.Refactorings;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.HabitTable;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.PredefinedTable;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.builtin.SyntaxWordTable;
import tetra.parser.pifagor.ide.refactor.AddOverload;
import tetra.parser.pifagor.ide.refactor.ExtractBinding;
import tetra.parser.pifagor.ide.refactor.InlineBinding;
import tetra.parser.pifagor.ide.refactor.RefactoringContext;
import tetra.parser.pifagor.ide.refactor.SwitchNotation;
import tetra.parser.pifagor.lint.Lints;
import tetra.parser.pifagor.resolve.GlobalName;
import tetra.parser.pifagor.resolve.LinkedFile;
import tetra.parser.pifagor.resolve.LinkedGlobal;
import tetra.parser.pifagor.resolve.Local;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.resolve.NameChecker;
import tetra.parser.pifagor.resolve.PifagorFile;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.resolve.TopLevelDefinition;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** A linked file as the editor sees it. */
public final class PifagorModel extends IndexedFileModel<Mention> implements Refactorings {

  private final LinkedFile file;
  private final PifagorFile parsed;
  private final Symbols symbols;
  private final Lazy<List<Definition>> outline = new Lazy<>(this::findOutline);
  private final Lazy<List<Example>> allExamples = new Lazy<>(this::findExamples);
  private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(this::check);
  private final Lazy<List<Symbol>> visibleEverywhere = new Lazy<>(this::topLevelCompletions);

  public PifagorModel(LinkedFile file, Symbols symbols) {
    this.file = file;
    this.parsed = file.parsed;
    this.symbols = symbols;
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
    List<Diagnostic> all = new ArrayList<>(file.diagnostics());
    all.addAll(Lints.of(file));
    for (ParsedExample<ResolvedText> example : parsed.examples()) {
      all.addAll(NameChecker.checkExpression(example.code(), file.namespace));
    }
    return HabitTable.explain(TextOrder.sortDiagnostics(all));
  }

  @Override
  protected List<Mention> mentions() {
    if (parsed.examples().isEmpty()) {
      return parsed.code.mentions;
    }
    List<Mention> all = new ArrayList<>(parsed.code.mentions);
    for (ParsedExample<ResolvedText> example : parsed.examples()) {
      all.addAll(example.code().mentions);
    }
    TextOrder.sort(all, Mention::span);
    return all;
  }

  @Override
  protected Span spanOf(Mention mention) {
    return mention.span();
  }

  @Override
  protected Optional<Occurrence> meaningOf(Mention mention) {
    return symbolOf(mention)
        .map(
            symbol ->
                new Occurrence(mention.span(), symbol, mention.kind() == Mention.Kind.BINDING));
  }

  private Optional<Symbol> symbolOf(Mention mention) {
    Local local = mention.local();
    if (local != null) {
      return Optional.of(symbols.of(local, parsed));
    }
    if (mention.kind() == Mention.Kind.SELECTOR) {
      return Optional.of(
          new Symbol(mention.text(), Role.OPERATOR, List.of(), PredefinedTable.selector()));
    }
    GlobalName entry = file.namespace.find(mention.text());
    if (entry != null) {
      return Optional.of(symbols.of(entry));
    }
    LibraryName offered = LibraryName.spelt(mention.text());
    if (offered != null) {
      return Optional.of(symbols.of(offered, file.namespace));
    }
    return Optional.ofNullable(Spellings.builtin(mention.text())).map(PredefinedTable::symbol);
  }

  @Override
  protected List<Highlight> lexicalHighlights() {
    return Highlights.withExamples(
        parsed.code.syntax.highlights(), parsed.examples(), code -> code.syntax.highlights());
  }

  @Override
  public List<Definition> outline() {
    return outline.get();
  }

  private List<Definition> findOutline() {
    List<Definition> outline = new ArrayList<>();
    for (LinkedGlobal global : file.globals) {
      for (Target target : global.definition.targets()) {
        outline.add(symbols.definition(global, target));
      }
    }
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
    for (ParsedExample<ResolvedText> example : parsed.examples()) {
      all.add(example.example());
    }
    for (TopLevelDefinition definition : parsed.code.definitions) {
      Target name = definition.targets().get(0);
      if (definition.role() == Role.CONSTANT
          && !Spellings.isReserved(name.name())
          && !parsed.code.isDamagedAt(definition.extent())) {
        all.add(new Example(definition.extent(), name.span(), null, false));
      }
    }
    TextOrder.sort(all, Example::extent);
    return List.copyOf(all);
  }

  @Override
  public List<Symbol> completionsAt(int offset) {
    Optional<ResolvedText> code = codeAt(offset);
    if (code.isEmpty() || isInside(code.get(), Role.STRING, offset)) {
      return List.of();
    }
    Map<String, Symbol> byName = new LinkedHashMap<>();
    for (Local local : code.get().localsAt(offset)) {
      byName.putIfAbsent(local.target.name(), symbols.of(local, parsed));
    }
    List<Symbol> visible = new ArrayList<>(byName.values());
    for (Symbol symbol : visibleEverywhere.get()) {
      if (!byName.containsKey(symbol.name())) {
        visible.add(symbol);
      }
    }
    return Collections.unmodifiableList(visible);
  }

  private List<Symbol> topLevelCompletions() {
    // Checking the names reads the folder, if the file borrows from it.
    diagnostics();
    Map<String, Symbol> byName = new LinkedHashMap<>();
    for (GlobalName entry : file.namespace.entries.values()) {
      byName.putIfAbsent(entry.name, symbols.of(entry));
    }
    for (Builtin builtin : Builtin.values()) {
      if (builtin != Builtin.LEFT_ARROW && builtin != Builtin.RIGHT_ARROW) {
        byName.putIfAbsent(builtin.spelling(), PredefinedTable.symbol(builtin));
      }
    }
    for (String keyword : Spellings.KEYWORDS) {
      byName.put(keyword, SyntaxWordTable.WORDS.symbol(keyword));
    }
    for (String name : file.namespace.borrowableNames()) {
      GlobalName entry = file.namespace.find(name);
      if (entry != null) {
        byName.putIfAbsent(name, symbols.of(entry));
      }
    }
    for (LibraryName offered : LibraryName.values()) {
      byName.putIfAbsent(offered.spelling(), symbols.of(offered, file.namespace));
    }
    return List.copyOf(byName.values());
  }

  @Override
  public Optional<CallSite> callAt(int offset) {
    return codeAt(offset).flatMap(code -> CallSites.around(code, offset, this::occurrenceAt));
  }

  @Override
  public List<Span> mentionsInStatedResults(Symbol symbol) {
    GlobalName entry = file.namespace.find(symbol.name());
    boolean printsItsName =
        entry != null && symbol.role() != Role.CONSTANT && symbols.of(entry).isSameAs(symbol);
    return printsItsName ? parsed.comments.mentionsInStatedResults(symbol.name(), "_.") : List.of();
  }

  @Override
  public List<Refactoring> refactorings(Span selection) {
    RefactoringContext rewriting = new RefactoringContext(file);
    Span code = rewriting.trimmed(selection);
    return Stream.of(
            ExtractBinding.at(rewriting, code),
            InlineBinding.at(rewriting, code),
            SwitchNotation.at(rewriting, code),
            AddOverload.at(rewriting, code))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The file's code or the example that the cursor is in; empty in any other comment. */
  private Optional<ResolvedText> codeAt(int offset) {
    if (!isInside(parsed.code, Role.COMMENT, offset)) {
      return Optional.of(parsed.code);
    }
    return parsed
        .comments
        .exampleCodeAround(offset)
        .map(span -> ResolvedText.ofExpression(source().at(span)))
        .filter(code -> !isInside(code, Role.COMMENT, offset));
  }

  private boolean isInside(ResolvedText code, Role role, int offset) {
    return Highlights.isInside(source(), code.syntax.highlights(), role, offset);
  }
}
