package tetra.parser.smile.type;

import java.util.Locale;

/** Writes a type, in time bounded by the length of the text. */
final class TypePrinter {
  private static final int MAX_LENGTH = 200;
  private static final int MIN_REPETITION = 5;

  private final StringBuilder text = new StringBuilder();

  private TypePrinter() {}

  static String of(Type type) {
    TypePrinter writer = new TypePrinter();
    writer.write(type);
    return writer.text.length() > MAX_LENGTH
        ? writer.text.substring(0, MAX_LENGTH) + "…"
        : writer.text.toString();
  }

  private void write(Type type) {
    if (text.length() > MAX_LENGTH) {
      return;
    }
    Object size = type.length() == Type.ANY_LENGTH ? "*" : type.length();
    switch (type.kind()) {
      case TUPLE, STRUCT -> writeElements(type);
      case VECTOR -> writeElement(type).append('(').append(size).append(')');
      case SWARM -> writeElement(type).append('[').append(size).append(']');
      case QUEUE -> writeElement(type).append("{}");
      case FUNCTION -> {
        text.append("func ");
        write(type.part(0));
        text.append(" -> ");
        write(type.part(1));
      }
      case NAMED -> text.append(type.named().name());
      case SYMBOL -> text.append("symbol ").append(type.symbol().spelling());
      case UNKNOWN -> text.append('?');
      default -> text.append(type.kind().name().toLowerCase(Locale.ROOT));
    }
  }

  /** Angle quotes keep a suffix from seeming to belong to a function's result. */
  private StringBuilder writeElement(Type container) {
    boolean loose =
        container.part(0).is(Type.Kind.FUNCTION) || container.part(0).is(Type.Kind.SYMBOL);
    text.append(loose ? "‹" : "");
    write(container.part(0));
    return text.append(loose ? "›" : "");
  }

  private void writeElements(Type type) {
    text.append('(');
    int position = 0;
    while (position < type.length() && text.length() <= MAX_LENGTH) {
      text.append(position > 0 ? ", " : "");
      int run = 1;
      if (type.is(Type.Kind.STRUCT)) {
        text.append(type.fields().get(position)).append('@');
      } else {
        while (position + run < type.length()
            && type.part(position + run).equals(type.part(position))) {
          run++;
        }
      }
      write(type.part(position));
      if (run >= MIN_REPETITION) {
        text.append('*').append(run);
      }
      position += run >= MIN_REPETITION ? run : 1;
    }
    text.append(')');
  }
}
