package tetra.evaluator.pifagor.value;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Cause;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Value;
import tetra.evaluator.text.Escapes;
import tetra.evaluator.text.FloatText;
import tetra.evaluator.text.OpenLists;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.text.Location;

/** A Pifagor value as the rest of Tetra sees it. */
public final class PrintedValue implements Value {
  /** A failure holds its argument, so its text can double with each call that passes it on. */
  private static final int MAX_FAILURE_LENGTH = 10_000;

  private static final int MAX_LATER_FAILURE_LENGTH = 80;

  private final Object value;

  /** The same before its elements had all arrived, so that printing shows the later ones too. */
  private final Object growing;

  private final boolean bareString;

  private PrintedValue(Object value, boolean bareString) {
    this.value = Arriving.current(value);
    growing = value;
    this.bareString = bareString;
  }

  public static PrintedValue of(Object value) {
    return new PrintedValue(value, false);
  }

  /** As {@code out} shows it: a string has no quotes. */
  public static PrintedValue asOutput(Object value) {
    return new PrintedValue(value, true);
  }

  /** The value itself. */
  public Object content() {
    return value;
  }

  @Override
  public List<Binding> parts() {
    Object whole = value instanceof ParallelList list ? list.elements : value;
    if (whole instanceof DataList list) {
      return Binding.numbered(1, list.size, i -> of(list.get(i)));
    }
    if (value instanceof Failure failure) {
      return List.of(new Binding(failure.kind().spelling(), of(failure.argument())));
    }
    if (value instanceof TypedValue typed) {
      return List.of(new Binding(":" + Builtin.VALUE.spelling(), of(typed.content())));
    }
    Object opened = value instanceof Delayed delayed ? delayed.valueIfKnown() : null;
    return opened == null ? List.of() : List.of(new Binding(":.", of(opened)));
  }

  @Override
  public @Nullable Cause cause() {
    return FailureSearch.originIn(value);
  }

  @Override
  public boolean isFailure() {
    return value instanceof Failure;
  }

  @Override
  public boolean isTrue() {
    return value instanceof Boolean truth && truth;
  }

  @Override
  public void print(Appendable sink) throws IOException {
    if (bareString && value instanceof DataList list && list.isString()) {
      for (int i = 0; i < list.size; i++) {
        Escapes.appendBare(sink, ((Char) list.get(i)).codePoint());
      }
      return;
    }
    OpenLists<DataList> open = new OpenLists<>(sink, ", ");
    begin(growing, sink, open);
    while (open.advance()) {
      begin(open.list().get(open.index()), sink, open);
    }
  }

  /** Once one failure has been cut, only the start of each later one is worth showing. */
  @Override
  public void printAsResult(Appendable sink) throws IOException {
    OpenLists<DataList> open = new OpenLists<>(sink, ", ");
    open.push(new RepeatedList(value, 1), 1, "");
    int maxLength = MAX_FAILURE_LENGTH;
    while (open.advance()) {
      Object element = open.list().get(open.index());
      if (element instanceof Failure) {
        Excerpt text = of(element).excerpt(maxLength);
        sink.append(text.marked());
        maxLength = text.cut() ? MAX_LATER_FAILURE_LENGTH : maxLength;
      } else {
        begin(element, sink, open);
      }
    }
  }

  private static void begin(Object whole, Appendable sink, OpenLists<DataList> open)
      throws IOException {
    Object value = whole;
    while (value instanceof TypedValue typed) {
      open.push(DataLists.EMPTY, 0, ":" + typed.type().name());
      value = typed.content();
    }
    value = Arriving.current(value);
    if (value instanceof DataList list && list.isString()) {
      sink.append('"');
      for (int i = 0; i < list.size; i++) {
        Escapes.append(sink, ((Char) list.get(i)).codePoint(), '"');
      }
      sink.append('"');
    } else if (value instanceof DataList list) {
      beginList(list instanceof AsyncList ? "async(" : "(", list, ")", sink, open);
    } else if (value instanceof ParallelList list) {
      beginList("[", list.elements, "]", sink, open);
    } else if (value instanceof Delayed delayed && delayed.appearance() instanceof DataList list) {
      beginList("{", list, "}", sink, open);
    } else if (value instanceof Failure failure && failure.argument() instanceof Signal) {
      sink.append('(').append(failure.kind().spelling()).append(')');
    } else if (value instanceof Failure failure) {
      DataList parts = DataLists.pair(failure.kind(), failure.argument());
      beginList("(", parts, ")", sink, open);
    } else if (value instanceof Char character) {
      sink.append('\'');
      Escapes.append(sink, character.codePoint(), '\'');
      sink.append('\'');
    } else {
      sink.append(atom(value));
    }
  }

  private static void beginList(
      String opener, DataList elements, String closer, Appendable sink, OpenLists<DataList> open)
      throws IOException {
    sink.append(opener).append(elements.size == 0 ? "." : "");
    open.push(elements, elements.size, closer);
  }

  private static String atom(Object value) {
    if (value instanceof Double number) {
      return FloatText.of(number);
    }
    if (value instanceof Builtin builtin) {
      return builtin.spelling();
    }
    if (value instanceof ErrorConstant constant) {
      return constant.kind().spelling();
    }
    if (value instanceof NamedValue named) {
      return named.name();
    }
    if (value instanceof Delayed delayed) {
      return ((Location) delayed.appearance()).text();
    }
    return value instanceof Signal ? "." : value.toString();
  }
}
