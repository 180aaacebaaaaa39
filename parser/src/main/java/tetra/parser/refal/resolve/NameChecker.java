package tetra.parser.refal.resolve;

import static tetra.parser.message.Diagnostic.nameError;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.syntax.Lookalikes;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.SimilarNames;
import tetra.parser.util.TextOrder;

/** Finds the errors of one module, and explains those of any call or variable written in it. */
public final class NameChecker {
  private static final int MAX_SUGGESTIONS = 50;

  private final LinkedModules program;
  private final RefalModule module;
  private final Source source;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Set<String> unexported = new LinkedHashSet<>();

  NameChecker(LinkedModules program, RefalModule module) {
    this.program = program;
    this.module = module;
    this.source = module.source();
    Syntax syntax = module.file().syntax();
    for (UserFunction function : module.functions()) {
      checkName(function);
      if (!syntax.errors().hasErrorIn(function.definition().span())) {
        checkBody(function.definition());
      }
    }
    for (String name : List.copyOf(unexported)) {
      Diagnostic tie = program.tieOf(module, name);
      if (tie != null || (!program.standsAlone() && !program.knownEntries().containsKey(name))) {
        errors.add(tie != null ? tie : notExported(name, Diagnostic.Severity.ERROR));
        unexported.remove(name);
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
    for (String name : unexported) {
      missing.add(notExported(name, Diagnostic.Severity.ERROR));
    }
    return missing;
  }

  /** For a file that stands alone: the names that even its neighbours lack. */
  public List<Diagnostic> exportsNotFound() {
    return unexported.stream()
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
    } else if (function.definition().entry()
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

  private void checkBody(FunctionDefinition function) {
    for (RefalToken lexeme : module.file().lexemesIn(function.body().span())) {
      if (lexeme.is(RefalToken.Kind.OPEN_CALL) && module.resolve(lexeme.value()) == null) {
        if (module.file().externs().containsKey(lexeme.value())) {
          unexported.add(lexeme.value());
        } else {
          errors.add(unknownFunction(source.at(lexeme.nameSpan()), errors.size()));
        }
      }
    }
    List<VariableBindings.Use> uses = VariableBindings.in(function.body().sentences());
    for (VariableBindings.Use use : uses) {
      if (use.binder() == null) {
        Span span = use.variable().span();
        List<VariableBindings.Use> bound =
            errors.size() < MAX_SUGGESTIONS
                ? VariableBindings.boundAt(uses, span.start())
                : List.of();
        errors.add(
            unbound(source.at(span), bound.stream().map(each -> each.variable().value()).toList()));
      }
    }
  }

  /** The errors of an expression that counts as written in this module. */
  public List<Diagnostic> errorsOf(Syntax expression, Set<String> variables) {
    List<Diagnostic> found = new ArrayList<>(expression.errors().reported());
    if (!found.isEmpty()) {
      return found;
    }
    for (RefalToken item : expression.lexemes()) {
      Location place = expression.text().source().at(item.nameSpan());
      if (item.is(RefalToken.Kind.VARIABLE) && !variables.contains(item.value())) {
        found.add(unbound(place, variables));
      } else if (item.is(RefalToken.Kind.OPEN_CALL)
          && module.resolve(item.value()) == null
          && !module.file().externs().containsKey(item.value())) {
        found.add(unknownFunction(place, found.size()));
      }
    }
    return found;
  }

  private static Diagnostic unbound(Location place, Collection<String> bound) {
    String name = place.text();
    for (String other : bound) {
      if (other.substring(1).equals(name.substring(1))) {
        return QuickFixes.replace(
            nameError(place, "refal.unbound-variable.kind", name, other), place, other);
      }
    }
    return similar(place, bound, "refal.unbound-variable");
  }

  private Diagnostic unknownFunction(Location place, int errorsSoFar) {
    String name = place.text();
    if (errorsSoFar >= MAX_SUGGESTIONS) {
      return nameError(place, "refal.unknown-function", name);
    }
    UserFunction elsewhere = elsewhere(name);
    if (elsewhere != null && elsewhere.definition().entry()) {
      return nameError(
              place, "refal.unknown-function.undeclared", name, elsewhere.module().source().name())
          .withFix(Message.of("refal.fix.extern", name), DeclarationEdits.addExtern(module, name));
    }
    if (elsewhere != null) {
      return nameError(
              place, "refal.unknown-function.local", name, elsewhere.module().source().name())
          .withFix(
              Message.of("refal.fix.entry-and-extern", name),
              DeclarationEdits.addExtern(module, name),
              DeclarationEdits.addEntry(elsewhere));
    }
    List<String> names = new ArrayList<>(module.file().externs().keySet());
    module.functions().forEach(function -> names.add(function.name()));
    for (Builtin builtin : Builtin.values()) {
      names.addAll(builtin.spellings());
    }
    return similar(place, names, "refal.unknown-function")
        .withFix(Message.of("refal.fix.extern", name), DeclarationEdits.addExtern(module, name));
  }

  /** The problem with a name that this module declares and the program does not export. */
  Diagnostic notExported(String name, Diagnostic.Severity severity) {
    Location place = source.at(Objects.requireNonNull(module.file().externs().get(name)).span());
    UserFunction elsewhere = elsewhere(name);
    String key = elsewhere == null ? "" : elsewhere.definition().entry() ? ".neighbour" : ".local";
    Message message =
        Message.of(
            "refal.not-exported" + key,
            name,
            elsewhere == null ? "" : elsewhere.module().source().name());
    Diagnostic problem =
        new Diagnostic(Diagnostic.Kind.NAME, severity, place, message, List.of(), List.of());
    return elsewhere == null || elsewhere.definition().entry()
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
