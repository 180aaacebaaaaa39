package tetra.evaluator.refal.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.TermCursor;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.resolve.VariableBindings;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.refal.tree.Sentence;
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
      for (VariableBindings.Use use : VariableBindings.in(List.of(sentence))) {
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
        return new Sentence(span, pattern, conditions, result, block(parts, at + 4));
      }
      conditions.add(new Condition(result, expression(parts, at + 3, true)));
    }
    if (!has(parts, at, '=') || parts.size != at + 2) {
      throw notSentence(parts);
    }
    return new Sentence(span, pattern, conditions, expression(parts, at + 1, false), null);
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
    List<RefalToken> items = new ArrayList<>();
    decode(brackets(parts, index), 0, isPattern, items);
    return new Expression(span, items);
  }

  private void decode(Terms metacode, int start, boolean isPattern, List<RefalToken> items) {
    for (int i = start; i < metacode.size; i++) {
      budget.check();
      if (!(metacode.get(i) instanceof Brackets coded)) {
        addValue(metacode.get(i), items);
        continue;
      }
      int tag = tagOf(coded);
      if (tag == 'm') {
        addValue(coded.rest(1), items);
      } else if (tag == '*') {
        add(Kind.OPEN, "", items);
        decode(coded, 1, isPattern, items);
        add(Kind.CLOSE, "", items);
      } else if (tag == '!' && isPattern) {
        throw BuiltinError.because("metacode.call", Arguments.quote(coded));
      } else if (tag == '!' && coded.get(1) instanceof String name) {
        add(Kind.OPEN_CALL, name, items);
        decode(coded, 2, false, items);
        add(Kind.CLOSE_CALL, "", items);
      } else if (tag != '!' && coded.get(1) instanceof Integer index) {
        add(Kind.VARIABLE, (char) tag + "." + Integer.toUnsignedString(index), items);
      } else if (coded.get(1) instanceof String index && alphabet.isIndex(index)) {
        add(Kind.VARIABLE, (char) tag + "." + index, items);
      } else {
        throw malformed(coded);
      }
    }
  }

  private void addValue(Object value, List<RefalToken> items) {
    TermCursor walk = new TermCursor(value);
    for (Object item = walk.next(); item != TermCursor.Mark.END; item = walk.next()) {
      if (item instanceof Char character) {
        add(Kind.CHARACTERS, Character.toString(character.code()), items);
      } else if (item instanceof Integer number) {
        add(Kind.MACRODIGIT, Integer.toUnsignedString(number), items);
      } else if (item instanceof String word) {
        add(Kind.QUOTED_WORD, word, items);
      } else {
        add(item == TermCursor.Mark.OPEN ? Kind.OPEN : Kind.CLOSE, "", items);
      }
    }
  }

  private void add(Kind kind, String value, List<RefalToken> items) {
    budget.check();
    items.add(new RefalToken(kind, span, value));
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
