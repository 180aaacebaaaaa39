package tetra.evaluator.u.builtin;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Form;

/** The built-ins for text, input, output and time. */
final class Texts {
  private Texts() {}

  /** In a class of its own, so that only a program that reads pays for compiling it. */
  private static final class Numeral {
    static final Pattern SYNTAX =
        Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  }

  static @Nullable FormImplementation of(Form form) {
    return switch (form) {
      case STRING_LESS -> (c, a, b) -> ((Seq) a).compareText((Seq) b) < 0;
      case STRING_AT_MOST -> (c, a, b) -> ((Seq) a).compareText((Seq) b) <= 0;
      case STRING_AT_LEAST -> (c, a, b) -> ((Seq) a).compareText((Seq) b) >= 0;
      case STRING_GREATER -> (c, a, b) -> ((Seq) a).compareText((Seq) b) > 0;
      case CODES -> (c, a, b) -> codes(c, (Seq) a);
      case CHARACTER -> (c, a, b) -> character(a);
      case CHARACTERS -> (c, a, b) -> characters(c, (Seq) a);
      case FRM -> (c, a, b) -> ValueFormatter.format(c, (Seq) a, b);
      case WRITE, WRITA -> (c, a, b) -> write(c, form, a, (Seq) b);
      case READS -> (c, a, b) -> parse(c, (Seq) a, numeric("reads", (Seq) b));
      case READF -> (c, a, b) -> read(c, (Seq) a, numeric("readf", (Seq) b));
      case TIME -> (c, a, b) -> time(c, (Seq) a);
      case DELAY -> (c, a, b) -> delay(c, a);
      default -> null;
    };
  }

  private static Seq codes(Context c, Seq string) {
    SeqBuilder codes = new SeqBuilder(c.budget, string.size);
    for (int i = 0; i < string.size; i++) {
      codes.add((double) string.codeAt(i));
    }
    return codes.sequence();
  }

  private static Seq character(Object value) {
    long code =
        Numbers.isNumeric(value) && Numbers.isWhole(Numbers.real(value))
            ? Numbers.whole(value)
            : -1;
    if (code < 0
        || code > Character.MAX_CODE_POINT
        || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
      throw BuiltinError.needs("ccvt", "code", value);
    }
    return Seq.character((int) code);
  }

  private static Seq characters(Context c, Seq codes) {
    SeqBuilder characters = new SeqBuilder(c.budget, codes.size);
    for (int i = 0; i < codes.size; i++) {
      characters.add(character(codes.get(i)));
    }
    return characters.like(Seq.EMPTY_STRING);
  }

  private static Object write(Context c, Form form, Object target, Seq items) {
    if (target != Undefined.VALUE && !(target instanceof Seq name && name.isString)) {
      throw BuiltinError.needs(form.builtin().spelling(), "target", target);
    }
    Seq text = items.isString ? items : ValueFormatter.words(c, items);
    boolean written =
        !(target instanceof Seq file)
            || c.effects.write(file.text(), text.text(), form == Form.WRITA);
    return written ? text : Undefined.VALUE;
  }

  /** For each word that is wanted, whether it is a number. */
  private static boolean[] numeric(String name, Seq types) {
    boolean[] numeric = new boolean[types.size];
    for (int i = 0; i < numeric.length; i++) {
      String type = types.get(i) instanceof Seq string && string.isString ? string.text() : "";
      numeric[i] = type.equals("num");
      if (!numeric[i] && !type.equals("str")) {
        throw BuiltinError.needs(name, "word-type", types.get(i));
      }
    }
    return numeric;
  }

  private static Object read(Context c, Seq name, boolean[] numeric) {
    String line = c.effects.readLine(name.text());
    return line == null ? Undefined.VALUE : parse(c, Seq.string(line), numeric);
  }

  private static Object parse(Context c, Seq text, boolean[] numeric) {
    int end = 0;
    while (end < text.size && text.codeAt(end) != '\n') {
      end++;
    }
    end -= end > 0 && end < text.size && text.codeAt(end - 1) == '\r' ? 1 : 0;
    SeqBuilder values = new SeqBuilder(c.budget);
    int at = 0;
    for (boolean isNumber : numeric) {
      int start = skip(text, at, end, true);
      if (start == end) {
        break;
      }
      at = skip(text, start, end, false);
      Seq word = text.slice(start, at);
      if (isNumber && !Numeral.SYNTAX.matcher(word.text()).matches()) {
        return Undefined.VALUE;
      }
      values.add(isNumber ? Numbers.of(Double.parseDouble(word.text())) : word);
    }
    values.add(text.slice(at, end));
    return values.sequence();
  }

  private static int skip(Seq text, int from, int end, boolean blanks) {
    int at = from;
    while (at < end && (text.codeAt(at) == ' ' || text.codeAt(at) == '\t') == blanks) {
      at++;
    }
    return at;
  }

  private static Object time(Context c, Seq what) {
    if (what.size != 1 || "hdtsp".indexOf(what.codeAt(0)) < 0) {
      throw BuiltinError.needs("time", "time", what);
    }
    ZonedDateTime now = c.effects.outside().now();
    Seq hour = Seq.of((double) now.getHour(), (double) now.getMinute(), (double) now.getSecond());
    Seq day =
        Seq.of((double) now.getDayOfMonth(), (double) now.getMonthValue(), (double) now.getYear());
    return switch (what.codeAt(0)) {
      case 'h' -> hour;
      case 'd' -> day;
      case 't' -> Seq.of(hour, day);
      case 's' -> (double) now.toEpochSecond();
      default ->
          Seq.string(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).format(now));
    };
  }

  private static Object delay(Context c, Object seconds) {
    Preconditions.finite("delay", seconds);
    Preconditions.count("delay", seconds);
    c.effects.outside();
    c.budget.sleep((long) (Numbers.real(seconds) * 1e9));
    return Undefined.VALUE;
  }
}
