package tetra.evaluator.u.builtin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.PrintedValue;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;

/** Turns values into strings, within the budget however large they print. */
final class ValueFormatter implements Appendable {
  private static final Pattern FORMAT = Pattern.compile("([<>=]?)(\\+?)(\\d*+)(?:\\.(\\d++))?");

  /** No double has more digits after its point. */
  private static final int MAX_DECIMALS = 1074;

  private final SeqBuilder characters;
  private char pendingHalf;

  private ValueFormatter(Context c) {
    characters = new SeqBuilder(c.budget);
  }

  /** The text forms of the elements, with spaces between. */
  static Seq words(Context c, Seq items) {
    ValueFormatter text = new ValueFormatter(c);
    for (int i = 0; i < items.size; i++) {
      text.append(i > 0 ? " " : "").textForm(items.get(i));
    }
    return text.string();
  }

  static Seq format(Context c, Seq format, Object value) {
    Matcher parts = FORMAT.matcher(format.text());
    if (!parts.matches()) {
      throw BuiltinError.needs("frm", "format", format);
    }
    ValueFormatter body = new ValueFormatter(c);
    double number = value instanceof Double given ? given : Double.NaN;
    body.append(Double.isFinite(number) && number > 0 ? parts.group(2) : "");
    if (Double.isFinite(number) && parts.group(4) != null) {
      long decimals = count(parts.group(4));
      int exact = (int) Math.min(decimals, MAX_DECIMALS);
      body.append(new BigDecimal(number).setScale(exact, RoundingMode.HALF_EVEN).toPlainString());
      body.repeat(c, '0', decimals - exact);
    } else {
      body.textForm(value);
    }
    long padding = Math.max(0, count(parts.group(3)) - body.characters.size());
    long after =
        parts.group(1).equals("<") ? padding : parts.group(1).equals("=") ? padding / 2 : 0;
    ValueFormatter padded = new ValueFormatter(c);
    padded.repeat(c, ' ', padding - after);
    padded.characters.addAll(body.string());
    padded.repeat(c, ' ', after);
    return padded.string();
  }

  private static long count(String digits) {
    return (long) Double.parseDouble("0" + digits);
  }

  private void repeat(Context c, char filler, long times) {
    c.budget.reserve(4L * Budget.length(times));
    for (long i = 0; i < times; i++) {
      append(filler);
    }
  }

  private void textForm(Object value) {
    if (value instanceof Seq string && string.isString) {
      characters.addAll(string);
      return;
    }
    try {
      new PrintedValue(value).print(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Seq string() {
    return characters.like(Seq.EMPTY_STRING);
  }

  @Override
  public ValueFormatter append(CharSequence text) {
    return append(text, 0, text.length());
  }

  @Override
  public ValueFormatter append(CharSequence text, int start, int end) {
    for (int i = start; i < end; i++) {
      append(text.charAt(i));
    }
    return this;
  }

  @Override
  public ValueFormatter append(char c) {
    if (Character.isHighSurrogate(c)) {
      pendingHalf = c;
    } else {
      characters.add(
          Seq.character(Character.isLowSurrogate(c) ? Character.toCodePoint(pendingHalf, c) : c));
    }
    return this;
  }
}
