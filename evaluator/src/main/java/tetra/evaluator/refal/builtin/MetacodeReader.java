package tetra.evaluator.refal.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.resolve.VariableBindings;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Span;

/** Reads metacode into the same tree as source text gives, and refuses what is malformed. */
public final class MetacodeReader {
  private final Span span;
  private final Alphabet alphabet;
  private final Budget budget;

  /** Everything read gets this span. */
  public MetacodeReader(Span span, BuiltinContext context) {
    this.span = span;
    alphabet = context.alphabet();
    budget = context.budget;
  }

  /** Checks metacode that is to be evaluated as it is. */
  public static void checkVariableFree(Terms metacode, Budget budget) {
    new ValueMapper(
            MetacodeReader::startOfCode,
            symbol -> Sequence.EMPTY,
            (coded, inside) -> Sequence.EMPTY)
        .from(metacode, budget);
  }

  /** Where the metacode inside a coded term starts. A plain value has none. */
  public static int startOfCode(Brackets coded) {
    return switch (tagOf(coded)) {
      case '*' -> 1;
      case '!' -> 2;
      case 'm' -> coded.size;
      default -> throw BuiltinError.because("metacode.variable", Arguments.quote(coded));
    };
  }

  private static int tagOf(Brackets coded) {
    int tag = coded.size > 0 && coded.get(0) instanceof Char first ? first.code() : 0;
    boolean fits =
        switch (tag) {
          case '*', 'm' -> true;
          case '!' -> coded.size > 1;
          case 's', 't', 'e' -> coded.size == 2;
          default -> false;
        };
    if (!fits) {
      throw malformed(coded);
    }
    return tag;
  }

  /** The function's name in {@code (Name sentence)}. */
  public static String nameOf(Object term) {
    if (term instanceof Brackets named && named.size > 0 && named.get(0) instanceof String name) {
      return name;
    }
    throw BuiltinError.because("metacode.sentence", Arguments.quote(term));
  }

  /** The sentences of each function, in order. */
  public Map<String, List<Sentence>> functions(Terms sentences) {
    Map<String, List<Sentence>> functions = new LinkedHashMap<>();
    for (int i = 0; i < sentences.size; i++) {
      String name = nameOf(sentences.get(i));
      Sentence sentence = sentence((Brackets) sentences.get(i), 1);
      for (VariableBindings.Use use : VariableBindings.in(List.of(sentence)).uses()) {
        if (use.binder() == null) {
          throw BuiltinError.because("metacode.unbound", use.variable().value(), name);
        }
      }
      functions.computeIfAbsent(name, unused -> new ArrayList<>()).add(sentence);
    }
    return functions;
  }

  private Sentence sentence(Brackets parts, int start) {
    Expression pattern = expression(parts, start, true);
    List<Condition> conditions = new ArrayList<>();
    int at = start + 1;
    for (; has(parts, at, ',') && has(parts, at + 2, ':'); at += 4) {
      Expression result = expression(parts, at + 1, false);
      if (has(parts, at + 3, '{')) {
        return new Sentence(
            span, pattern, conditions, new Clause(false, result, List.of(block(parts, at + 4))));
      }
      conditions.add(
          new Condition(new Clause(false, result, List.of()), expression(parts, at + 3, true)));
    }
    if (!has(parts, at, '=') || parts.size != at + 2) {
      throw notSentence(parts);
    }
    return new Sentence(
        span, pattern, conditions, Clause.ofResult(expression(parts, at + 1, false)));
  }

  private Body block(Brackets parts, int start) {
    int end = parts.size - 1;
    if (end <= start || !has(parts, end, '}')) {
      throw notSentence(parts);
    }
    List<Sentence> sentences = new ArrayList<>();
    for (int i = start; i < end; i++) {
      sentences.add(sentence(brackets(parts, i), 0));
    }
    return new Body(span, sentences);
  }

  private Expression expression(Brackets parts, int index, boolean isPattern) {
    budget.check();
    return new Expression(span, decode(brackets(parts, index), 0, isPattern));
  }

  private List<Term> decode(Terms metacode, int start, boolean isPattern) {
    List<Term> terms = new ArrayList<>();
    for (int i = start; i < metacode.size; i++) {
      budget.check();
      if (!(metacode.get(i) instanceof Brackets coded)) {
        terms.add(new Term.Given(span, metacode.get(i)));
        continue;
      }
      int tag = tagOf(coded);
      if (tag == 'm') {
        terms.addAll(plain(coded, 1));
      } else if (tag == '*') {
        terms.add(new Term.Bracketed(span, decode(coded, 1, isPattern)));
      } else if (tag == '!' && isPattern) {
        throw BuiltinError.because("metacode.call", Arguments.quote(coded));
      } else if (tag == '!' && coded.get(1) instanceof String name) {
        terms.add(
            new Term.Call(
                span, new RefalToken(Kind.OPEN_CALL, span, name), decode(coded, 2, false)));
      } else if (tag != '!' && coded.get(1) instanceof Integer index) {
        terms.add(variable(tag, Integer.toUnsignedString(index)));
      } else if (coded.get(1) instanceof String index && alphabet.isIndex(index)) {
        terms.add(variable(tag, index));
      } else {
        throw malformed(coded);
      }
    }
    return terms;
  }

  /** The terms of a value that stands for itself. */
  private List<Term> plain(Brackets value, int start) {
    List<Term> terms = new ArrayList<>();
    for (int i = start; i < value.size; i++) {
      budget.check();
      Object term = value.get(i);
      terms.add(
          term instanceof Brackets inside
              ? new Term.Bracketed(span, plain(inside, 0))
              : new Term.Given(span, term));
    }
    return terms;
  }

  private Term variable(int kind, String index) {
    return new Term.Variable(new RefalToken(Kind.VARIABLE, span, (char) kind + "." + index), false);
  }

  private static boolean has(Terms parts, int index, char sign) {
    return index < parts.size && Char.is(parts.get(index), sign);
  }

  private static Brackets brackets(Brackets parts, int index) {
    if (index < parts.size && parts.get(index) instanceof Brackets inside) {
      return inside;
    }
    throw notSentence(parts);
  }

  private static BuiltinError notSentence(Brackets parts) {
    return BuiltinError.because("metacode.sentence", Arguments.quote(parts));
  }

  private static BuiltinError malformed(Brackets coded) {
    return BuiltinError.because("metacode", Arguments.quote(coded));
  }
}
