package tetra.evaluator.smile.value;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Value;
import tetra.evaluator.text.Escapes;
import tetra.evaluator.text.FloatText;
import tetra.evaluator.text.OpenLists;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.type.SymbolValue;

/**
 * A Smile value as the rest of Tetra sees it. Only a probe can meet a closed delay, which shows as
 * its text, or an empty slot.
 */
public final class PrintedValue implements Value {
  private final @Nullable Object value;
  private final boolean bareString;

  /** The elements of any container or structure, and the bracket that ends them. */
  private static final class Row {
    final IntFunction<@Nullable Object> elements;
    final int length;
    final String closer;

    Row(IntFunction<@Nullable Object> elements, int length, String closer) {
      this.elements = elements;
      this.length = length;
      this.closer = closer;
    }

    /** Null unless the value is a container or a structure. */
    static @Nullable Row of(@Nullable Object value) {
      if (value instanceof Queue queue) {
        return new Row(queue::at, queue.remaining(), "}");
      }
      if (value instanceof Swarm swarm) {
        return new Row(swarm.cells()::at, swarm.cells().length(), "]");
      }
      return value != null && Rows.isRow(value)
          ? new Row(position -> Rows.at(value, position), Rows.length(value), ")")
          : null;
    }
  }

  private PrintedValue(@Nullable Object value, boolean bareString) {
    this.value = value;
    this.bareString = bareString;
  }

  public static PrintedValue of(@Nullable Object value) {
    return new PrintedValue(value, false);
  }

  /** As {@code out} shows it: a string has no quotes. */
  public static PrintedValue asOutput(Object value) {
    return new PrintedValue(value, true);
  }

  private static @Nullable Object current(@Nullable Object value) {
    Object held = value instanceof Storage storage ? storage.value() : value;
    Object opened = held instanceof Delayed delay ? delay.valueIfOpen() : null;
    return opened != null ? opened : held;
  }

  @Override
  public boolean isTrue() {
    return Boolean.TRUE.equals(current(value));
  }

  @Override
  public List<Binding> parts() {
    Object whole = current(value);
    if (whole instanceof UnionValue tagged) {
      return List.of(new Binding(tagged.alternative().tag(), of(tagged.payload())));
    }
    Row row = whole == null ? null : Row.of(NamedValue.inside(whole));
    if (row == null) {
      return whole instanceof NamedValue wrapped ? of(wrapped.content()).parts() : List.of();
    }
    List<String> fields =
        whole instanceof NamedValue wrapped ? wrapped.type().unwrapped().fields() : List.of();
    if (fields.isEmpty()) {
      return Binding.numbered(0, row.length, position -> of(row.elements.apply(position)));
    }
    return IntStream.range(0, row.length)
        .mapToObj(i -> new Binding(fields.get(i), of(row.elements.apply(i))))
        .toList();
  }

  @Override
  public void print(Appendable sink) throws IOException {
    if (bareString && value instanceof Object[] row && isString(row)) {
      for (Object character : row) {
        Escapes.appendBare(sink, ((Char) character).codePoint());
      }
      return;
    }
    OpenLists<Row> open = new OpenLists<>(sink, ", ");
    begin(value, sink, open);
    while (open.advance()) {
      begin(open.list().elements.apply(open.index()), sink, open);
    }
  }

  private static boolean isString(Object row) {
    for (int i = 0; i < Rows.length(row); i++) {
      if (!(current(Rows.at(row, i)) instanceof Char)) {
        return false;
      }
    }
    return true;
  }

  private static void begin(@Nullable Object whole, Appendable sink, OpenLists<Row> open)
      throws IOException {
    Object value = current(whole);
    while (value instanceof NamedValue || value instanceof UnionValue) {
      String suffix =
          value instanceof UnionValue tagged
              ? tagged.alternative().suffix()
              : ((NamedValue) value).type().named().name();
      open.push(new Row(position -> null, 0, ""), 0, ":" + suffix);
      value =
          value instanceof UnionValue tagged ? tagged.payload() : ((NamedValue) value).content();
    }
    Row elements = Row.of(value);
    if (value != null && Rows.isRow(value) && isString(value)) {
      sink.append('"');
      for (int i = 0; i < Rows.length(value); i++) {
        Object element = Rows.at(value, i);
        Escapes.append(sink, ((Char) Objects.requireNonNull(current(element))).codePoint(), '"');
      }
      sink.append('"');
    } else if (elements != null) {
      sink.append(value instanceof Queue ? "queue{" : value instanceof Swarm ? "[" : "(");
      open.push(elements, elements.length, elements.closer);
    } else if (value instanceof Char character) {
      sink.append('\'');
      Escapes.append(sink, character.codePoint(), '\'');
      sink.append('\'');
    } else {
      sink.append(value == null ? "empty" : atom(value));
    }
  }

  private static String atom(Object value) {
    if (value instanceof Double number) {
      return FloatText.of(number);
    } else if (value instanceof SymbolValue word) {
      return word.spelling();
    } else if (value instanceof Delayed delay) {
      return delay.place().text();
    }
    return value instanceof Signal ? "!" : value.toString();
  }
}
