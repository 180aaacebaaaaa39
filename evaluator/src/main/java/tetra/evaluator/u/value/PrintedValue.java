package tetra.evaluator.u.value;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import tetra.evaluator.Illustration;
import tetra.evaluator.Pictures;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.OwnQuoting;
import tetra.evaluator.result.Value;
import tetra.evaluator.text.Escapes;
import tetra.evaluator.text.OpenLists;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.picture.Preview;
import tetra.parser.u.syntax.Letters;
import tetra.parser.u.syntax.StringLiteral;

/** A U value as the rest of Tetra sees it. */
public final class PrintedValue implements Value, OwnQuoting, Pictures.Drawable {
  private static final int EXCERPT_LENGTH = 60;
  private static final int DELETE = 0x7F;

  private final Object value;

  public PrintedValue(Object value) {
    this.value = value;
  }

  public boolean isUndefined() {
    return value == Undefined.VALUE;
  }

  /** Short enough for a message. */
  public static String brief(Object value) {
    return new PrintedValue(value).excerpt(EXCERPT_LENGTH).marked();
  }

  @Override
  public Optional<Illustration> illustration() {
    return value instanceof Picture picture && !picture.isAbsent()
        ? Optional.of(new Preview(picture))
        : Optional.empty();
  }

  @Override
  public int skipLiteral(String printed, int offset) {
    return printed.charAt(offset) == '\''
        ? StringLiteral.read(printed, offset, printed.length()).end()
        : offset;
  }

  @Override
  public boolean isTrue() {
    return Callable.holds(value);
  }

  @Override
  public List<Binding> parts() {
    if (value instanceof Picture picture) {
      return Binding.numbered(
          0, picture.parts().size(), i -> new PrintedValue(picture.parts().get(i)));
    }
    return value instanceof Seq seq && !seq.isString
        ? Binding.numbered(0, seq.size, i -> new PrintedValue(seq.get(i)))
        : List.of();
  }

  @Override
  public void print(Appendable sink) throws IOException {
    OpenLists<Seq> open = new OpenLists<>(sink, ";");
    begin(value, sink, open);
    while (open.advance()) {
      begin(open.list().get(open.index()), sink, open);
    }
  }

  private static void begin(Object value, Appendable sink, OpenLists<Seq> open) throws IOException {
    if (value instanceof Seq seq && seq.isString) {
      string(seq, sink);
    } else if (value instanceof Seq seq) {
      sink.append('[');
      open.push(seq, seq.size, "]");
    } else if (value instanceof Double number) {
      sink.append(Numbers.text(number));
    } else if (value instanceof Boolean truth) {
      sink.append(truth ? "$t" : "$f");
    } else if (value instanceof Picture picture) {
      sink.append(picture.isAbsent() ? "$np" : "<picture " + Numbers.text(picture.aspect()) + ">");
    } else {
      sink.append(value instanceof Callable ? "<function>" : "$");
    }
  }

  private static void string(Seq string, Appendable sink) throws IOException {
    int first = string.size == 0 ? 0 : string.codeAt(0);
    if (string.size == 1 && first > ' ' && first != '(' && first != DELETE) {
      Escapes.appendBare(sink.append('\''), first);
      return;
    }
    boolean name = Letters.isLetter(first) && continuesAsName(string);
    sink.append(name ? "\"" : "'(");
    for (int i = 0; i < string.size; i++) {
      int code = string.codeAt(i);
      if (code == '\'' || code == ')' || code == '\n') {
        sink.append('\'').append(code == '\n' ? 'n' : (char) code);
      } else if (code < ' ' || code == DELETE) {
        sink.append("'#").append(HexFormat.of().withUpperCase().toHexDigits((char) code));
      } else {
        Escapes.appendBare(sink, code);
      }
    }
    sink.append(name ? "" : ")");
  }

  private static boolean continuesAsName(Seq string) {
    for (int i = 1; i < string.size; i++) {
      if (!Letters.continuesName(
          string.codeAt(i), i + 1 < string.size ? string.codeAt(i + 1) : 0)) {
        return false;
      }
    }
    return true;
  }
}
