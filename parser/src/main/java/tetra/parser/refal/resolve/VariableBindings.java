package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Span;

/** Ties each variable to the occurrence that binds it. */
public final class VariableBindings {
  /**
   * An occurrence of a variable.
   *
   * @param binder its first occurrence, in a pattern; null if there is none
   * @param scope the innermost sentence around the binder, or else around this occurrence
   */
  public record Use(RefalToken variable, @Nullable RefalToken binder, Span scope) {
    public boolean binds() {
      return variable.equals(binder);
    }
  }

  /** A {@code ^} that cannot hide anything, with the key of the message that says why. */
  record Misuse(RefalToken variable, String key) {}

  private final Set<String> given;
  private final Set<String> givenAndUsed = new LinkedHashSet<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Misuse> misuses = new ArrayList<>();
  private Map<String, Use> bound = new HashMap<>();

  private VariableBindings(Set<String> given) {
    this.given = given;
  }

  public static VariableBindings in(List<Sentence> sentences) {
    VariableBindings variables = new VariableBindings(Set.of());
    variables.read(sentences);
    return variables;
  }

  /** The given variables have values already, and are not among the uses. */
  public static VariableBindings in(Expression result, Set<String> given) {
    VariableBindings variables = new VariableBindings(given);
    variables.readResult(result, result.span());
    return variables;
  }

  /** Those of the outer variables that a nested function mentions, in text order. */
  public static List<String> capturedBy(Body function, Set<String> outer) {
    VariableBindings variables = new VariableBindings(outer);
    variables.read(function.sentences());
    return List.copyOf(variables.givenAndUsed);
  }

  /** In text order. */
  public List<Use> uses() {
    return uses;
  }

  List<Misuse> misuses() {
    return misuses;
  }

  /**
   * The binders that a name could mean.
   *
   * @param before where the name starts
   * @param inside a place in its sentence
   */
  public Collection<Use> visibleAt(int before, int inside) {
    Map<String, Use> visible = new LinkedHashMap<>();
    for (Use use : uses) {
      if (use.binds()
          && use.variable.span().end() < before
          && use.scope.touches(inside)
          && !Term.Variable.isAnonymous(use.variable.value())) {
        visible.put(use.variable.value(), use);
      }
    }
    return visible.values();
  }

  private void read(List<Sentence> sentences) {
    Map<String, Use> outer = bound;
    for (Sentence sentence : sentences) {
      bound = new HashMap<>(outer);
      readPattern(sentence.pattern(), sentence.span());
      for (Condition condition : sentence.conditions()) {
        read(condition.clause(), sentence.span());
        readPattern(condition.pattern(), sentence.span());
      }
      read(sentence.ending(), sentence.span());
    }
    bound = outer;
  }

  private void read(Clause clause, Span scope) {
    readResult(clause.result(), scope);
    for (Body block : clause.blocks()) {
      read(block.sentences());
    }
  }

  private void readResult(Expression result, Span scope) {
    for (Term term : result.allTerms()) {
      if (term instanceof Term.Nested nested) {
        read(nested.body().sentences());
      } else if (term instanceof Term.Variable variable && !refersBack(variable)) {
        uses.add(new Use(variable.token(), null, scope));
      }
    }
  }

  private void readPattern(Expression pattern, Span scope) {
    List<Term.Variable> variables = pattern.variables();
    boolean anyHides = false;
    for (Term.Variable variable : variables) {
      anyHides |= variable.hides();
      boolean anonymous = Term.Variable.isAnonymous(variable.name());
      if (anonymous || variable.hides() || !refersBack(variable)) {
        Use binding = new Use(variable.token(), variable.token(), scope);
        uses.add(binding);
        if (!anonymous) {
          bound.put(variable.name(), binding);
        }
      }
    }
    if (anyHides) {
      checkHiding(variables);
    }
  }

  private void checkHiding(List<Term.Variable> ofPattern) {
    Set<String> plain = new HashSet<>();
    for (Term.Variable variable : ofPattern) {
      boolean anonymous = Term.Variable.isAnonymous(variable.name());
      if (!variable.hides()) {
        plain.add(variable.name());
      } else if (anonymous || plain.contains(variable.name())) {
        misuses.add(
            new Misuse(
                variable.token(), anonymous ? "refal.hiding.anonymous" : "refal.hiding.late"));
      }
    }
  }

  /** Notes a use of a variable that has a value; false if it has none. */
  private boolean refersBack(Term.Variable variable) {
    Use first = bound.get(variable.name());
    if (first != null) {
      uses.add(new Use(variable.token(), first.variable, first.scope));
    } else if (given.contains(variable.name())) {
      givenAndUsed.add(variable.name());
    } else {
      return false;
    }
    return true;
  }
}
