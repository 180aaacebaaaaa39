package tetra.parser.text;

import java.util.List;

/** Replaces a span of a source. */
public record Edit(Location location, String replacement) {
  /** The next version of a source. The edits are its own, in text order, and do not overlap. */
  public static Source applied(Source source, List<Edit> edits) {
    return new Source(source.name(), source.path(), applied(source.whole(), edits));
  }

  /** The new text of a part that encloses the edits. */
  public static String applied(Location part, List<Edit> edits) {
    String old = part.source().text();
    StringBuilder text = new StringBuilder(part.span().length());
    int copied = part.span().start();
    for (Edit edit : edits) {
      text.append(old, copied, edit.location.span().start()).append(edit.replacement);
      copied = edit.location.span().end();
    }
    return text.append(old, copied, part.span().end()).toString();
  }
}
