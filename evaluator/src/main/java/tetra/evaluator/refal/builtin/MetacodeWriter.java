package tetra.evaluator.refal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Literals;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;

/** Writes values and sentences as metacode. */
public final class MetacodeWriter {
  private MetacodeWriter() {}

  public static Object value(Terms terms, Budget budget) {
    return new ValueMapper(inside -> 0, symbol -> symbol, (inside, coded) -> tagged('*', coded))
        .from(terms, budget);
  }

  /** {@code (Name sentence)}. It refuses a sentence that is not classic. */
  public static Object named(String function, Sentence sentence) {
    if (!isClassic(sentence)) {
      throw BuiltinError.because("metacode.extension", function);
    }
    return Brackets.around(Joins.join(function.intern(), sentence(sentence)));
  }

  private static boolean isClassic(Sentence sentence) {
    Clause ending = sentence.ending();
    List<Body> blocks = ending.blocks();
    return (ending.afterEquals()
            ? blocks.isEmpty()
            : blocks.size() == 1 && !blocks.get(0).sentences().isEmpty())
        && sentence.conditions().stream()
            .noneMatch(each -> each.isAssignment() || !each.clause().blocks().isEmpty())
        && Stream.concat(
                sentence.patterns().stream(), sentence.clauses().stream().map(Clause::result))
            .flatMap(expression -> expression.allTerms().stream())
            .allMatch(MetacodeWriter::isClassic)
        && sentence.inner().stream().allMatch(MetacodeWriter::isClassic);
  }

  private static boolean isClassic(Term term) {
    return term instanceof Term.Variable variable
        ? !variable.isAlwaysNew()
        : term instanceof Term.Literal
            || term instanceof Term.Given
            || term instanceof Term.Bracketed
            || term instanceof Term.Call;
  }

  private static Object sentence(Sentence sentence) {
    List<Object> parts = new ArrayList<>(List.of(expression(sentence.pattern())));
    for (Condition condition : sentence.conditions()) {
      parts.addAll(
          List.of(
              Char.of(','),
              expression(condition.clause().result()),
              Char.of(':'),
              expression(condition.pattern())));
    }
    Clause ending = sentence.ending();
    Body block = ending.afterEquals() ? null : ending.blocks().get(0);
    parts.addAll(List.of(Char.of(block == null ? '=' : ','), expression(ending.result())));
    if (block != null) {
      parts.add(Sequence.ofText(":{"));
      for (Sentence inner : block.sentences()) {
        parts.add(Brackets.around(sentence(inner)));
      }
      parts.add(Char.of('}'));
    }
    return Joins.all(parts.toArray());
  }

  private static Object expression(Expression expression) {
    return Brackets.around(terms(expression.terms()));
  }

  private static Object terms(List<Term> terms) {
    Object[] coded = new Object[terms.size()];
    for (int i = 0; i < coded.length; i++) {
      coded[i] = term(terms.get(i));
    }
    return Joins.all(coded);
  }

  private static Object term(Term term) {
    if (term instanceof Term.Variable variable) {
      return tagged(variable.name().charAt(0), index(variable.name().substring(2)));
    }
    if (term instanceof Term.Bracketed) {
      return tagged('*', terms(term.inside()));
    }
    if (term instanceof Term.Call call) {
      return tagged('!', Joins.join(call.name().value().intern(), terms(term.inside())));
    }
    return Objects.requireNonNull(Literals.valueOf(term));
  }

  private static Object index(String text) {
    boolean isMacrodigit =
        text.matches("0|[1-9]\\d{0,9}") && Long.parseLong(text) >>> Integer.SIZE == 0;
    return isMacrodigit ? (Object) Integer.parseUnsignedInt(text) : text.intern();
  }

  private static Object tagged(char tag, Object value) {
    return Brackets.around(Joins.join(Char.of(tag), value));
  }
}
