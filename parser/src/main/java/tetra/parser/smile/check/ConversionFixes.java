package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Turns the conversion that a type error suggests into a quick fix. */
final class ConversionFixes {
  private final Source source;
  private final Assignability fitting;
  private final List<Edit> edits = new ArrayList<>();
  private String conversion = "";

  private ConversionFixes(Source source, Assignability fitting) {
    this.source = source;
    this.fitting = fitting;
  }

  /** The error, with a fix if conversions alone make the term fit the type. */
  static Diagnostic add(Diagnostic error, Term term, Type expected, Assignability fitting) {
    ConversionFixes fix = new ConversionFixes(error.location().source(), fitting);
    return fix.convert(term, expected) && !fix.edits.isEmpty()
        ? error.withFix(
            Message.of("syntax.fix.insert", fix.conversion), fix.edits.toArray(new Edit[0]))
        : error;
  }

  /** The type with {@code float} for {@code int}, alone or in the elements of a tuple. */
  static Type withFloats(Type type, TypeFactory types) {
    if (type.is(Type.Kind.TUPLE)) {
      return types.tuple(
          type.parts().stream().map(part -> part == Type.INT ? Type.FLOAT : part).toList());
    }
    return type == Type.INT ? Type.FLOAT : type;
  }

  private boolean convert(Term term, Type expected) {
    Type found = term.type();
    if (fitting.fit(found, expected) != null) {
      return true;
    }
    if ((found == Type.INT && expected == Type.FLOAT)
        || (expected.isWrapper() && fitting.fit(found, expected.named().definition()) != null)) {
      return append(term.span(), ":" + expected);
    }
    if (!Assignability.hasShapeOf(found, expected)) {
      return false;
    }
    if (term instanceof Term.Display display && found.is(Type.Kind.TUPLE)) {
      for (int i = 0; i < display.members().size(); i++) {
        if (!convert(display.members().get(i), expected.at(i))) {
          return false;
        }
      }
      return true;
    }
    return found.parts().stream().allMatch(part -> part == Type.INT)
        && expected.parts().stream().allMatch(part -> part == Type.FLOAT)
        && append(term.span(), "::float");
  }

  /** After {@code ^}, which binds tighter than {@code :}, the conversion needs braces. */
  private boolean append(Span span, String text) {
    int before = span.start();
    while (before > 0 && Character.isWhitespace(source.text().charAt(before - 1))) {
      before--;
    }
    boolean grouped = source.text().startsWith("^", before - 1);
    if (grouped) {
      edits.add(new Edit(source.at(Span.at(span.start())), "{"));
    }
    edits.add(new Edit(source.at(Span.at(span.end())), grouped ? text + "}" : text));
    conversion = text;
    return true;
  }
}
