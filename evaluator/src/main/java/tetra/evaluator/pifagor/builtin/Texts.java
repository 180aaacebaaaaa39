package tetra.evaluator.pifagor.builtin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;

/** Turns values into strings and strings into numbers, and reads lines. */
final class Texts {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
  private static final Pattern FLOAT =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

  /** What a character takes in a string: a reference and an object. */
  private static final long CHARACTER_BYTES = 20;

  private Texts() {}

  /** The empty list counts. */
  static boolean isString(Object value) {
    return Arriving.current(value) instanceof DataList list && (list.size == 0 || list.isString());
  }

  static Object of(Object x, Budget budget) {
    if (x instanceof Char) {
      return DataLists.of(budget, x);
    }
    return isString(x) ? x : string(printed(x, budget), budget);
  }

  static Object number(Object x, Budget budget) {
    String text = x instanceof Char || isString(x) ? printed(of(x, budget), budget).strip() : "";
    if (!FLOAT.matcher(text).matches()) {
      return BuiltinError.WRONG_ARGUMENT;
    }
    double value = Double.parseDouble(text);
    return INTEGER.matcher(text).matches()
        ? Arithmetic.integer((long) value)
        : Arithmetic.real(value);
  }

  /** Gives the signal at the end of the input. */
  static Object readLine(World world, Budget budget) {
    InputStream input = world.system(budget).input(Decoding.DETECTED);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      int next = input.read();
      if (next < 0) {
        return Signal.PLAIN;
      }
      for (; next >= 0 && next != '\n'; next = input.read()) {
        budget.check();
        bytes.write(next);
      }
    } catch (IOException e) {
      Message reason = Message.of("pifagor-run.input", String.valueOf(e.getMessage()));
      throw new Stop(Outcome.Status.FAILED, reason, null);
    }
    String line = bytes.toString(StandardCharsets.UTF_8);
    return string(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line, budget);
  }

  private static DataList string(String text, Budget budget) {
    budget.reserve(CHARACTER_BYTES * text.length());
    return DataLists.string(text);
  }

  /** Shared lists can print far longer than they are, so the budget is checked on the way. */
  private static String printed(Object x, Budget budget) {
    StringBuilder text = new StringBuilder();
    Appendable checked =
        new Appendable() {
          @Override
          public Appendable append(CharSequence piece) {
            return append(piece, 0, piece.length());
          }

          @Override
          public Appendable append(CharSequence piece, int start, int end) {
            budget.check();
            text.append(piece, start, end);
            return this;
          }

          @Override
          public Appendable append(char c) {
            budget.check();
            text.append(c);
            return this;
          }
        };
    try {
      PrintedValue.asOutput(x).print(checked);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
