package tetra.parser.refal.resolve;

import static tetra.parser.message.Diagnostic.nameError;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.builtin.ForeignWordTable;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Term;
import tetra.parser.syntax.Lookalikes;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.SimilarNames;
import tetra.parser.util.TextOrder;

/**
 * Finds the errors of one file of a module, and explains those of any call or variable written in
 * it.
 */
public final class NameChecker {
  private static final int MAX_SUGGESTIONS = 50;

  private final LinkedModules program;
  private final RefalModule module;
  private final RefalFile file;
  private final Source source;
  private final List<Diagnostic> errors = new ArrayList<>();

  /** The declared names that nothing supplies, each with its first use. */
  private final Map<String, Location> unexported = new LinkedHashMap<>();

  NameChecker(LinkedModules program, RefalModule module, RefalFile file) {
    this.program = program;
    this.module = module;
    this.file = file;
    this.source = file.source();
    Syntax syntax = file.syntax();
    if (syntax.hasNativeCode()) {
      errors.addAll(syntax.errors().reported());
      return;
    }
    boolean checksCalls = !module.isFragment() && !resolvesAllCalls();
    boolean checksVariables = !file.hasSoundVariables;
    boolean variablesAreSound = true;
    for (UserFunction function : module.functionsIn(file)) {
      checkName(function);
      FunctionDefinition definition = function.definition();
      if (checksCalls && !syntax.errors().hasErrorIn(definition.span())) {
        checkCalls(definition);
      }
      if (checksVariables && file.needsChecking(definition)) {
        int before = errors.size();
        checkVariables(
            VariableBindings.in(definition.body().sentences()), Set.of(), source, errors);
        variablesAreSound &= errors.size() == before;
      }
    }
    file.hasSoundVariables = variablesAreSound;
    for (String name : List.copyOf(unexported.keySet())) {
      Diagnostic tie = program.tieOf(module, name);
      if (tie != null || (!program.standsAlone() && !program.knownEntries().containsKey(name))) {
        Diagnostic error = notExported(name, Diagnostic.Severity.ERROR);
        errors.add(tie != null && tie.location().source().equals(source) ? tie : error);
        unexported.remove(name);
      }
    }
    for (RefalToken name : syntax.listed(Keyword.ENTRY)) {
      if (module.function(name.value()) == null
          && !module.isFragment()
          && syntax.errors().reported().isEmpty()) {
        errors.add(nameError(source.at(name.span()), "refal.undefined-entry", name.value()));
      }
    }
    for (Diagnostic error : module.inclusionErrors()) {
      if (error.location().source().equals(source)) {
        errors.add(error);
      }
    }
    errors.addAll(syntax.errors().reported());
    TextOrder.sort(errors, error -> error.location().span());
  }

  /** The syntax and name errors, in text order. */
  public List<Diagnostic> errors() {
    return errors;
  }

  /** The errors that only a run counts: {@code $EXTERN} names that a larger program may supply. */
  List<Diagnostic> missingExports() {
    List<Diagnostic> missing = new ArrayList<>();
    for (String name : unexported.keySet()) {
      missing.add(notExported(name, Diagnostic.Severity.ERROR));
    }
    return missing;
  }

  /** For a file that stands alone: the names that even its neighbours lack. */
  public List<Diagnostic> exportsNotFound() {
    return unexported.keySet().stream()
        .filter(name -> !program.knownEntries().containsKey(name))
        .map(name -> notExported(name, Diagnostic.Severity.WARNING))
        .toList();
  }

  private void checkName(UserFunction function) {
    Builtin builtin = Builtin.named(function.name());
    UserFunction first = Objects.requireNonNull(module.function(function.name()));
    UserFunction exported = program.entry(function.name());
    if (builtin != null && builtin.isStandard()) {
      errors.add(nameError(function.location(), "refal.builtin-name", function.name()));
    } else if (!first.equals(function)) {
      errors.add(duplicate(function, first, "refal.duplicate"));
    } else if (function.isEntry()
        && exported != null
        && !exported.equals(function)
        && !program.isSpareStart(function)
        && program.modules().contains(module)) {
      errors.add(duplicate(function, exported, "refal.duplicate.entry"));
    }
  }

  private static Diagnostic duplicate(UserFunction function, UserFunction first, String key) {
    return nameError(function.location(), key, function.name())
        .withRelated(first.location(), Message.of("refal.duplicate.first"));
  }

  private boolean resolvesAllCalls() {
    for (String name : file.calledNames()) {
      CallTarget target = module.resolve(name);
      if (target == null || isTied(target, name)) {
        return false;
      }
    }
    return true;
  }

  /** The library must not settle a tie between the user's own modules. */
  private boolean isTied(CallTarget target, String name) {
    return target instanceof UserFunction found
        && found.module().isLibrary()
        && program.tieOf(module, name) != null;
  }

  private void checkCalls(FunctionDefinition function) {
    for (RefalToken lexeme : file.lexemesIn(function.body().span())) {
      if (!lexeme.namesFunction()) {
        continue;
      }
      String name = lexeme.value();
      CallTarget target = module.resolve(name);
      if ((target == null || isTied(target, name)) && module.externs().containsKey(name)) {
        unexported.putIfAbsent(name, source.at(lexeme.nameSpan()));
      } else if (target == null && module.inclusionErrors().isEmpty()) {
        errors.add(unknownFunction(source.at(lexeme.nameSpan()), lexeme, errors.size()));
      }
    }
  }

  private static void checkVariables(
      VariableBindings variables, Set<String> given, Source text, List<Diagnostic> found) {
    for (VariableBindings.Misuse misuse : variables.misuses()) {
      found.add(
          nameError(text.at(misuse.variable().span()), misuse.key(), misuse.variable().value()));
    }
    for (VariableBindings.Use use : variables.uses()) {
      if (use.binder() != null) {
        continue;
      }
      Span span = use.variable().span();
      List<String> bound = new ArrayList<>(given);
      if (found.size() < MAX_SUGGESTIONS) {
        variables
            .visibleAt(span.start(), span.start())
            .forEach(each -> bound.add(each.variable().value()));
      }
      found.add(unbound(text.at(span), bound));
    }
  }

  /** The errors of an expression that counts as written in this file. */
  public List<Diagnostic> errorsOf(Syntax expression, Set<String> variables) {
    List<Diagnostic> found = errorsOfPattern(expression);
    if (expression.errors().reported().isEmpty()) {
      checkVariables(
          VariableBindings.in(expression.expression(), variables),
          variables,
          expression.text().source(),
          found);
    }
    return TextOrder.sortDiagnostics(found);
  }

  /** The same for a pattern, whose variables need no values. */
  List<Diagnostic> errorsOfPattern(Syntax expression) {
    List<Diagnostic> found = new ArrayList<>(expression.errors().reported());
    for (RefalToken item : found.isEmpty() ? expression.lexemes() : List.<RefalToken>of()) {
      if (item.namesFunction()
          && module.resolve(item.value()) == null
          && !module.externs().containsKey(item.value())) {
        found.add(
            unknownFunction(expression.text().source().at(item.nameSpan()), item, found.size()));
      }
    }
    return found;
  }

  private static Diagnostic unbound(Location place, Collection<String> bound) {
    String name = place.text();
    if (Term.Variable.isAnonymous(name)) {
      return nameError(place, "refal.unbound-variable.anonymous", name);
    }
    for (String other : bound) {
      if (other.substring(1).equals(name.substring(1))) {
        return QuickFixes.replace(
            nameError(place, "refal.unbound-variable.kind", name, other), place, other);
      }
    }
    return similar(place, bound, "refal.unbound-variable");
  }

  private Diagnostic unknownFunction(Location place, RefalToken use, int errorsSoFar) {
    String name = place.text();
    if (errorsSoFar >= MAX_SUGGESTIONS) {
      return nameError(place, "refal.unknown-function", name);
    }
    UserFunction elsewhere = elsewhere(name);
    if (elsewhere != null && elsewhere.isEntry()) {
      return nameError(
              place, "refal.unknown-function.undeclared", name, elsewhere.module().source().name())
          .withFix(Message.of("refal.fix.extern", name), DeclarationEdits.addExtern(file, name));
    }
    if (elsewhere != null) {
      return nameError(
              place, "refal.unknown-function.local", name, elsewhere.module().source().name())
          .withFix(
              Message.of("refal.fix.entry-and-extern", name),
              DeclarationEdits.addExtern(file, name),
              DeclarationEdits.addEntry(elsewhere));
    }
    if (use.is(RefalToken.Kind.OPEN_ABSTRACT)) {
      String declaration = "$ENUM " + name + ";";
      return nameError(place, "refal.unknown-function.tag", name)
          .withFix(
              Message.of("refal.fix.declare", declaration),
              DeclarationEdits.addDeclaration(file, declaration));
    }
    if (Library.NAMES.contains(name)) {
      return nameError(place, "refal.unknown-function.library", name)
          .withFix(Message.of("refal.fix.extern", name), DeclarationEdits.addExtern(file, name));
    }
    Set<String> names = module.visibleNames();
    for (Builtin builtin : Builtin.values()) {
      names.addAll(builtin.spellings());
    }
    return ForeignWordTable.WORDS
        .unknownName(place, "refal.unknown-function.foreign", SimilarNames.to(name, names))
        .orElseGet(() -> similar(place, names, "refal.unknown-function"))
        .withFix(Message.of("refal.fix.extern", name), DeclarationEdits.addExtern(file, name));
  }

  /** The problem with a name that this module declares and the program does not export. */
  Diagnostic notExported(String name, Diagnostic.Severity severity) {
    Location declared = Objects.requireNonNull(module.externs().get(name));
    // A declaration in another file may serve many modules, so the use takes the blame.
    Location place =
        declared.source().equals(source) ? declared : unexported.getOrDefault(name, declared);
    UserFunction elsewhere = elsewhere(name);
    Optional<String> compiled =
        elsewhere == null && unexported.size() < MAX_SUGGESTIONS
            ? program.surroundings.compiledSiblingWith(source, ".rsl", name)
            : Optional.empty();
    String key =
        compiled.isPresent()
            ? ".compiled"
            : elsewhere == null ? "" : elsewhere.isEntry() ? ".neighbour" : ".local";
    Message message =
        Message.of(
            "refal.not-exported" + key,
            name,
            elsewhere == null ? compiled.orElse("") : elsewhere.module().source().name());
    Diagnostic problem =
        new Diagnostic(Diagnostic.Kind.NAME, severity, place, message, List.of(), List.of());
    return elsewhere == null || elsewhere.isEntry()
        ? problem
        : problem.withFix(
            Message.of("refal.fix.entry", name), DeclarationEdits.addEntry(elsewhere));
  }

  private @Nullable UserFunction elsewhere(String name) {
    UserFunction found = program.knownEntries().get(name);
    for (RefalModule other : program.knownModules()) {
      found = found == null ? other.function(name) : found;
    }
    return found;
  }

  private static Diagnostic similar(Location place, Collection<String> names, String key) {
    String name = place.text();
    for (String other : names) {
      if (looksLike(name, other)) {
        return QuickFixes.replace(nameError(place, key + ".lookalike", name, other), place, other);
      }
    }
    return SimilarNames.to(name, names)
        .map(
            other ->
                QuickFixes.replace(nameError(place, key + ".similar", name, other), place, other))
        .orElseGet(() -> nameError(place, key, name));
  }

  private static boolean looksLike(String name, String other) {
    boolean alike = name.length() == other.length();
    for (int i = 0; alike && i < name.length(); i++) {
      String one = name.substring(i, i + 1);
      String two = other.substring(i, i + 1);
      alike =
          one.equals(two)
              || one.equals(Lookalikes.toAscii(two))
              || two.equals(Lookalikes.toAscii(one));
    }
    return alike;
  }
}
