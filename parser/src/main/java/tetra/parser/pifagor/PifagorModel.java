package tetra.parser.pifagor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.parser.analysis.Highlights;
import tetra.parser.analysis.IndexedFileModel;
import tetra.parser.analysis.Lazy;
import tetra.parser.analysis.ParsedExample;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CallSite;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Highlight;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Refactoring;
import tetra.parser.model.Refactorings;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A linked file as the editor sees it. */
final class PifagorModel extends IndexedFileModel<Mention> implements Refactorings {

  private final LinkedFile file;
  private final PifagorFile parsed;
  private final Symbols symbols;
  private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(this::check);
  private final Lazy<List<Symbol>> visibleEverywhere = new Lazy<>(this::topLevelCompletions);

  PifagorModel(LinkedFile file, Symbols symbols) {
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
    for (ParsedExample<Fragment> example : parsed.examples()) {
      all.addAll(NameChecker.checkExpression(example.code(), file.namespace));
    }
    return Sorted.problems(all);
  }

  @Override
  protected List<Mention> mentions() {
    if (parsed.examples().isEmpty()) {
      return parsed.code.mentions;
    }
    List<Mention> all = new ArrayList<>(parsed.code.mentions);
    for (ParsedExample<Fragment> example : parsed.examples()) {
      all.addAll(example.code().mentions);
    }
    Sorted.sort(all, Mention::span);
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
    Entry entry = file.namespace.find(mention.text());
    if (entry != null) {
      return Optional.of(symbols.of(entry));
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
    List<Definition> outline = new ArrayList<>();
    for (LinkedGlobal global : file.globals) {
      for (Target target : global.definition.targets()) {
        outline.add(symbols.definition(global, target));
      }
    }
    Sorted.sort(outline, definition -> definition.location().span());
    return List.copyOf(outline);
  }

  /** A constant's expression is its name, so that it shows the very value that a run uses. */
  @Override
  public List<Example> examples() {
    List<Example> all = new ArrayList<>();
    for (ParsedExample<Fragment> example : parsed.examples()) {
      all.add(example.example());
    }
    for (TopLevel definition : parsed.code.definitions) {
      Target name = definition.targets().get(0);
      if (definition.role() == Role.CONSTANT
          && !Spellings.isReserved(name.name())
          && !parsed.code.isDamagedAt(definition.extent())) {
        all.add(new Example(definition.extent(), name.span(), null, false));
      }
    }
    Sorted.sort(all, Example::extent);
    return List.copyOf(all);
  }

  @Override
  public List<Symbol> completionsAt(int offset) {
    Optional<Fragment> code = codeAt(offset);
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
    for (Entry entry : file.namespace.entries.values()) {
      byName.putIfAbsent(entry.name, symbols.of(entry));
    }
    for (Builtin builtin : Builtin.values()) {
      if (builtin != Builtin.LEFT_ARROW && builtin != Builtin.RIGHT_ARROW) {
        byName.putIfAbsent(builtin.spelling(), PredefinedTable.symbol(builtin));
      }
    }
    for (String keyword : Spellings.KEYWORDS) {
      byName.put(keyword, Symbol.keyword(keyword));
    }
    for (String name : file.namespace.borrowableNames()) {
      Entry entry = file.namespace.find(name);
      if (entry != null) {
        byName.putIfAbsent(name, symbols.of(entry));
      }
    }
    return List.copyOf(byName.values());
  }

  @Override
  public Optional<CallSite> callAt(int offset) {
    return codeAt(offset).flatMap(code -> Calls.around(code, offset, this::occurrenceAt));
  }

  @Override
  public List<Span> inStatedResults(Symbol symbol) {
    Entry entry = file.namespace.find(symbol.name());
    boolean printsItsName =
        entry != null && symbol.role() != Role.CONSTANT && symbols.of(entry).isSameAs(symbol);
    return printsItsName ? parsed.comments.inStatedResults(symbol.name(), "_.") : List.of();
  }

  @Override
  public List<Refactoring> refactorings(Span selection) {
    Rewriting rewriting = new Rewriting(file);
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
  private Optional<Fragment> codeAt(int offset) {
    if (!isInside(parsed.code, Role.COMMENT, offset)) {
      return Optional.of(parsed.code);
    }
    return parsed
        .comments
        .exampleCodeAround(offset)
        .map(span -> Fragment.ofExpression(source().at(span)))
        .filter(code -> !isInside(code, Role.COMMENT, offset));
  }

  private boolean isInside(Fragment code, Role role, int offset) {
    return Highlights.isInside(source(), code.syntax.highlights(), role, offset);
  }
}
