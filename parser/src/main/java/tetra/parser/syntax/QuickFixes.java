package tetra.parser.syntax;

import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** The quick fixes that only change one piece of text. */
public final class QuickFixes {
  private QuickFixes() {}

  public static Diagnostic replace(Diagnostic problem, Location place, String text) {
    return problem.withFix(Message.of("syntax.fix.replace", text), new Edit(place, text));
  }

  public static Diagnostic insert(Diagnostic problem, int offset, String text) {
    Location place = problem.location().source().at(Span.at(offset));
    return problem.withFix(Message.of("syntax.fix.insert", text), new Edit(place, text));
  }

  public static Diagnostic remove(Diagnostic problem, Location place) {
    return problem.withFix(Message.of("syntax.fix.remove", place.text()), new Edit(place, ""));
  }
}
