package tetra.server.project;

import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** How long a text may be. The densest text of this length is analysed in a heap of 512 MB. */
public final class SizeLimit {
  /** In characters, so that the limit is the same in every encoding. */
  public static final int MAX_LENGTH = 2_000_000;

  private SizeLimit() {}

  public static boolean isExceededBy(String text) {
    return text.length() > MAX_LENGTH;
  }

  public static Message reason() {
    return Message.of("file.too-large", MAX_LENGTH);
  }

  /** The one error of a text that is too long, at the start of the source that stands in for it. */
  public static Diagnostic refusal(Source standIn) {
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, standIn.at(Span.at(0)), reason());
  }
}
