package tetra.evaluator.refal.interpret;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Span;

/**
 * A sentence, linked to those after it. The list never changes, so a running call keeps its own.
 */
public final class Rule {
  private final Sentence sentence;
  private final CodeOrigin origin;
  private final @Nullable Rule next;
  private final int count;
  private @Nullable SentenceCode plain;
  private @Nullable SentenceCode watched;
  private @Nullable SentenceCode detailed;

  private Rule(Sentence sentence, CodeOrigin origin, @Nullable Rule next) {
    this.sentence = sentence;
    this.origin = origin;
    this.next = next;
    count = next == null ? 1 : next.count + 1;
  }

  /** Puts sentences before a list. */
  public static @Nullable Rule listOf(
      List<Sentence> sentences, CodeOrigin origin, @Nullable Rule rest) {
    Rule first = rest;
    for (int i = sentences.size() - 1; i >= 0; i--) {
      first = new Rule(sentences.get(i), origin, first);
    }
    return first;
  }

  public Sentence sentence() {
    return sentence;
  }

  /**
   * What its function's argument must match. For a {@link Closure}, the captured values come first.
   */
  public Expression pattern() {
    Expression written = sentence.pattern();
    return origin.captured().isEmpty() ? written : binding(origin.captured(), written);
  }

  /** Puts one term before a pattern: the variables, with each {@code e} variable in brackets. */
  static Expression binding(Collection<String> names, Expression pattern) {
    Span nowhere = Span.at(0);
    List<Term> variables = new ArrayList<>();
    for (String name : names) {
      Term variable =
          new Term.Variable(new RefalToken(RefalToken.Kind.VARIABLE, nowhere, name), false);
      variables.add(
          variable.isSingle() ? variable : new Term.Bracketed(nowhere, List.of(variable)));
    }
    List<Term> terms = new ArrayList<>(List.of(new Term.Bracketed(nowhere, variables)));
    terms.addAll(pattern.terms());
    return new Expression(pattern.span(), terms);
  }

  public CodeOrigin origin() {
    return origin;
  }

  public @Nullable Rule next() {
    return next;
  }

  /** The length of the list that starts here. */
  int count() {
    return count;
  }

  /** The format changes only when the function first gets other sentences. */
  @SuppressWarnings("ReferenceEquality") // A function has one object for its format.
  SentenceCode code(ArgumentFormat format) {
    SentenceCode code = plain;
    return code != null && code.format == format ? code : makeCode(format);
  }

  private SentenceCode makeCode(ArgumentFormat format) {
    plain = SentenceBuilder.build(origin.lowering(false).plan(this, format), format, false);
    return plain;
  }

  SentenceCode watchedCode(boolean hasDetails) {
    SentenceCode code = hasDetails ? detailed : watched;
    if (code == null) {
      Plan plan = origin.lowering(hasDetails).plan(this, ArgumentFormat.WHOLE);
      code = SentenceBuilder.build(plan, ArgumentFormat.WHOLE, true);
      if (hasDetails) {
        detailed = code;
      } else {
        watched = code;
      }
    }
    return code;
  }
}
