package tetra.parser.u.resolve;

import static tetra.parser.message.Diagnostic.nameError;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.Lookalikes;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Location;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.ForeignWordTable;
import tetra.parser.u.builtin.HabitTable;
import tetra.parser.u.syntax.MisusedQuote;
import tetra.parser.u.tree.Declaration;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;
import tetra.parser.u.tree.Statement;
import tetra.parser.util.SimilarNames;

/** Links a step to the globals that it uses, and gives it its diagnostics. */
final class NameChecker {
  private static final int MAX_SUGGESTIONS = 20;

  private final Globals globals;
  private int suggestions;
  private int explanations;

  NameChecker(Globals globals) {
    this.globals = globals;
  }

  /** The steps before it must have been checked. */
  void check(Step step) {
    ResolvedStatement unit = step.unit;
    for (Diagnostic problem : unit.problems) {
      if (!unit.damaged || problem.kind() == Diagnostic.Kind.SYNTAX) {
        step.diagnostics.add(problem);
      }
    }
    for (Mention mention : unit.mentions) {
      Global global = mention.free() ? step.global(mention.text()) : null;
      if (global != null) {
        step.uses.add(global.step);
        step.blocked |= global.step.blocked;
      } else if (mention.free()
          && mention.variables().isEmpty()
          && !unit.damaged
          && !step.isGiven(mention.text())
          && Builtin.spelled(mention.text()) == null) {
        step.diagnostics.add(unknown(step, mention));
      }
    }
    for (MisusedQuote misquote : unit.misquotes) {
      explain(step.diagnostics, misquote);
    }
    if (!step.diagnostics.isEmpty() && explanations++ < MAX_SUGGESTIONS) {
      List<Diagnostic> explained = HabitTable.explain(step.diagnostics);
      step.diagnostics.clear();
      step.diagnostics.addAll(explained);
    }
    step.blocked |= unit.damaged;
    for (Diagnostic diagnostic : step.diagnostics) {
      step.blocked |= diagnostic.isError();
    }
  }

  /** Puts one message about the quote in place of those that only follow from it. */
  private static void explain(List<Diagnostic> diagnostics, MisusedQuote misquote) {
    Diagnostic explanation = misquote.explanation();
    Predicate<Diagnostic> follows =
        other ->
            !other.code().equals(explanation.code())
                && (other.kind() == Diagnostic.Kind.SYNTAX
                    || misquote.line().touches(other.location().span().start()));
    Optional<Diagnostic.Kind> kind =
        diagnostics.stream()
            .filter(follows)
            .filter(Diagnostic::isError)
            .map(Diagnostic::kind)
            .findFirst();
    if (kind.isPresent()) {
      diagnostics.removeIf(follows);
      diagnostics.add(
          new Diagnostic(
              kind.get(),
              Diagnostic.Severity.ERROR,
              explanation.location(),
              explanation.message(),
              List.of(),
              explanation.fixes()));
    } else if (misquote.closed()) {
      diagnostics.add(explanation);
    }
  }

  private Diagnostic unknown(Step step, Mention mention) {
    String name = mention.text();
    Location place = step.source().at(mention.span());
    String self = selfFor(step.unit, mention);
    if (self != null) {
      return QuickFixes.replace(nameError(place, "u.unknown-name.itself", name, self), place, self);
    }
    if (step.position != Integer.MAX_VALUE && looksLikeDefinition(step.statement(), mention)) {
      return QuickFixes.insert(
          nameError(place, "u.unknown-name.definition", name), mention.span().start(), "++ ");
    }
    if (globals.isEverDefined(name)
        && step.unit.globals.stream().noneMatch(own -> own.name.equals(name))) {
      return nameError(place, "u.unknown-name.later", name);
    }
    Optional<String> similar =
        suggestions++ < MAX_SUGGESTIONS ? similar(step, mention) : Optional.empty();
    return ForeignWordTable.WORDS
        .unknownName(place, "u.unknown-name.foreign", similar)
        .or(
            () ->
                similar.map(
                    meant ->
                        QuickFixes.replace(
                            nameError(place, "u.unknown-name.similar", name, meant), place, meant)))
        .orElseGet(() -> nameError(place, "u.unknown-name", name));
  }

  private static boolean looksLikeDefinition(Statement statement, Mention mention) {
    return statement instanceof Statement.Show show
        && show.expression() instanceof Expr.Row row
        && row.items().get(0).span().equals(mention.span())
        && row.items().get(1) instanceof Expr.Sign sign
        && sign.builtin() == Builtin.EQUALS;
  }

  /** The run of {@code @} that stands for the function that is being given this very name. */
  private static @Nullable String selfFor(ResolvedStatement unit, Mention mention) {
    if (unit.statement instanceof Statement.Define define) {
      for (Declaration.Binding binding : define.declaration().bindings()) {
        if (binding.pattern() instanceof Pattern.Bind bound
            && bound.name().equals(mention.text())
            && binding.value() instanceof Expr.Lambda function
            && function.span().encloses(mention.span())) {
          return "@"
              .repeat(
                  (int)
                      unit.functions.stream()
                          .filter(each -> each.span().encloses(mention.span()))
                          .count());
        }
      }
    }
    return null;
  }

  private Optional<String> similar(Step step, Mention mention) {
    List<String> names = new ArrayList<>();
    step.unit.localsAt(mention.span().start()).forEach(variable -> names.add(variable.name));
    globals.allVisibleAt(step.position).forEach(global -> names.add(global.variable.name));
    Arrays.stream(Builtin.values())
        .filter(Builtin::isWord)
        .forEach(builtin -> names.add(builtin.spelling()));
    String latin = Lookalikes.toAscii(mention.text());
    return names.stream()
        .filter(name -> latin != null && latin.equals(Lookalikes.toAscii(name)))
        .findFirst()
        .or(() -> SimilarNames.to(mention.text(), names));
  }
}
