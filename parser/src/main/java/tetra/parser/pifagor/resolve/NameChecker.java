package tetra.parser.pifagor.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.ForeignWordTable;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.SimilarNames;
import tetra.parser.util.TextOrder;

/** Finds the problems of a text that depend on the program's top-level names. */
public final class NameChecker {
  /** Looking for an explanation takes time, and a text with this many unknown names needs none. */
  private static final int MAX_EXPLAINED = 30;

  private final ResolvedText fragment;
  private final Namespace namespace;
  private final List<Diagnostic> found;
  private int explained;

  private NameChecker(ResolvedText fragment, Namespace namespace) {
    this.fragment = fragment;
    this.namespace = namespace;
    found = new ArrayList<>(fragment.diagnostics);
  }

  /** All problems of a file's code, in text order. */
  static List<Diagnostic> checkFile(LinkedFile file) {
    NameChecker checker = new NameChecker(file.parsed.code, file.namespace);
    for (LinkedGlobal global : file.globals) {
      for (Target target : global.definition.targets()) {
        checker.checkBinding(new GlobalName.Member(global, target));
      }
    }
    return checker.checkUses(file);
  }

  /** All problems of an expression, in text order. */
  public static List<Diagnostic> checkExpression(ResolvedText expression, Namespace namespace) {
    return new NameChecker(expression, namespace).checkUses(null);
  }

  private void checkBinding(GlobalName.Member member) {
    GlobalName entry = namespace.entries.get(member.target().name());
    if (entry == null || !entry.clashes(member)) {
      return;
    }
    GlobalName.Member first = entry.first();
    // After a syntax error, a local binding may have been misread as a top-level constant.
    if (first.global().isConstant()
        && first.global().file.parsed.code.isDamagedAt(first.target().span())) {
      return;
    }
    boolean mixed = entry.isRanked() || member.target().rank() != null;
    boolean secondProgram =
        entry.name.equals("main") && !member.global().file.equals(first.global().file);
    String key =
        mixed
            ? "pifagor.mixed-ranks"
            : member.global().isConstant()
                ? "pifagor.duplicate"
                : secondProgram ? "pifagor.duplicate.main" : "pifagor.duplicate.top";
    report(definedAt(error(member.target().span(), key, entry.name), first.location()));
  }

  private List<Diagnostic> checkUses(@Nullable LinkedFile file) {
    for (Map.Entry<String, List<Mention>> uses : fragment.free.entrySet()) {
      String name = uses.getKey();
      List<GlobalName> candidates = namespace.candidates(name);
      GlobalName own = namespace.entries.get(name);
      boolean plain =
          own != null ? !own.first().global().isConstant() : Spellings.builtin(name) != null;
      if (plain || (candidates.isEmpty() && namespace.isSupplied(name, fragment))) {
        continue;
      }
      for (Mention use : uses.getValue()) {
        if (own == null) {
          checkForeign(use, candidates);
        } else if (file != null && use.kind() == Mention.Kind.IMMEDIATE_USE) {
          checkOrder(use, own.first(), file);
        }
      }
    }
    return TextOrder.sortDiagnostics(found);
  }

  private void checkOrder(Mention use, GlobalName.Member constant, LinkedFile file) {
    LinkedGlobal global = constant.global();
    boolean later =
        global.file == file
            ? global.definition.extent().end() > use.span().start()
            : namespace.files.indexOf(global.file) > namespace.files.indexOf(file);
    if (later) {
      report(
          definedAt(error(use.span(), "pifagor.later-constant", use.text()), constant.location()));
    }
  }

  private void checkForeign(Mention use, List<GlobalName> candidates) {
    if (candidates.isEmpty()) {
      if (!fragment.isDamagedAt(use.span())) {
        found.add(unknown(use));
      }
      return;
    }
    StringJoiner files = new StringJoiner(", ");
    for (GlobalName candidate : candidates) {
      files.add(fileName(candidate.first().global().source()));
    }
    Diagnostic diagnostic =
        candidates.size() == 1
            ? Diagnostic.hint(
                Diagnostic.Kind.NAME,
                fragment.source().at(use.span()),
                Message.of("pifagor.borrowed", use.text(), files.toString()))
            : error(use.span(), "pifagor.ambiguous-name", use.text(), files.toString());
    for (GlobalName candidate : candidates) {
      diagnostic = definedAt(diagnostic, candidate.first().location());
    }
    report(diagnostic);
  }

  private static String fileName(Source source) {
    Path path = source.path();
    return path == null ? source.name() : String.valueOf(path.getFileName());
  }

  private Diagnostic unknown(Mention use) {
    String name = use.text();
    if (explained++ >= MAX_EXPLAINED) {
      return error(use.span(), "pifagor.unknown-name", name);
    }
    if (namespace.isDeclared(name)) {
      return error(use.span(), "pifagor.unknown-name.declared", name);
    }
    Span element = fragment.elementAt(use.span()).orElseThrow().span();
    for (Local local : fragment.locals) {
      if (local.target.name().equals(name) && element.encloses(local.extent)) {
        boolean later = local.visible.start() > use.span().start();
        return definedAt(
            error(
                use.span(),
                later ? "pifagor.unknown-name.later" : "pifagor.unknown-name.inner",
                name),
            fragment.source().at(local.target.span()));
      }
    }
    Optional<String> nearest = SimilarNames.to(name, visibleNames(use.span().start()));
    Optional<Diagnostic> foreign =
        ForeignWordTable.WORDS.unknownName(
            fragment.source().at(use.span()), "pifagor.unknown-name.foreign", nearest);
    if (foreign.isPresent()) {
      return foreign.get();
    }
    if (nearest.isEmpty()) {
      return error(use.span(), "pifagor.unknown-name", name);
    }
    Diagnostic error = error(use.span(), "pifagor.unknown-name.similar", name, nearest.get());
    return QuickFixes.replace(error, error.location(), nearest.get());
  }

  private List<String> visibleNames(int offset) {
    List<String> names = new ArrayList<>();
    for (Local local : fragment.localsAt(offset)) {
      names.add(local.target.name());
    }
    names.addAll(namespace.entries.keySet());
    for (Builtin builtin : Builtin.values()) {
      if (Spellings.isWord(builtin)) {
        names.add(builtin.spelling());
      }
    }
    names.addAll(namespace.borrowableNames());
    for (LibraryName offered : LibraryName.values()) {
      names.add(offered.spelling());
    }
    names.addAll(Spellings.KEYWORDS);
    return names;
  }

  private static Diagnostic definedAt(Diagnostic diagnostic, Location name) {
    return diagnostic.withRelated(name, Message.of("pifagor.related.defined", name.text()));
  }

  private Diagnostic error(Span span, String key, Object... arguments) {
    return Diagnostic.nameError(fragment.source().at(span), key, arguments);
  }

  private void report(Diagnostic diagnostic) {
    if (!fragment.isDamagedAt(diagnostic.location().span())) {
      found.add(diagnostic);
    }
  }
}
