package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.Escape;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Warns of escapes that spell a letter byte by byte, as programs for classic Refal-5 do. */
public final class ByteEscapes {
  private final RefalFile file;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** The escapes above ASCII that have come in a row, in one literal or in neighbouring ones. */
  private final List<Span> run = new ArrayList<>();

  private char last;

  private ByteEscapes(RefalFile file) {
    this.file = file;
  }

  /** The first place only, since one option mends them all. */
  public static List<Diagnostic> in(RefalFile file) {
    ByteEscapes check = new ByteEscapes(file);
    if (file.alphabet() == Alphabet.UNICODE && file.source().text().contains("\\x")) {
      file.syntax().lexemes().forEach(check::read);
      check.endRun();
    }
    return check.warnings;
  }

  private void read(RefalToken lexeme) {
    if (!lexeme.is(RefalToken.Kind.CHARACTERS) && !lexeme.is(RefalToken.Kind.QUOTED_WORD)) {
      endRun();
      return;
    }
    String text = file.source().text();
    int end = lexeme.span().end();
    for (int at = lexeme.span().start(); at < end; ) {
      Escape escape = text.charAt(at) == '\\' ? Escape.at(text, at, end) : null;
      int next = at + (escape == null ? 1 : escape.length());
      if (escape != null && escape.character() >= 0x80) {
        run.add(new Span(at, next));
        last = escape.character();
      } else if (escape != null || (at > lexeme.span().start() && next < end)) {
        endRun();
      }
      at = next;
    }
  }

  /**
   * One escape alone may well mean a Latin letter, unless it is a control code or the byte that
   * starts a Russian letter in UTF-8.
   */
  private void endRun() {
    boolean bytes = run.size() > 1 || last < 0xA0 || last == 0xD0 || last == 0xD1;
    if (!run.isEmpty() && bytes && warnings.isEmpty()) {
      Location place = file.source().at(run.get(0).union(run.get(run.size() - 1)));
      if (!skipsMark(place)) {
        warnings.add(
            Diagnostic.warning(Diagnostic.Kind.LINT, place, Message.of("refal.byte-escapes")));
      }
    }
    run.clear();
  }

  /**
   * A pattern that removes a byte-order mark does no harm, since reading has removed it already.
   */
  private boolean skipsMark(Location place) {
    int at = place.span().start();
    return place.text().replaceAll("['\\s]", "").equalsIgnoreCase("\\xEF\\xBB\\xBF")
        && file.sentencesAround(at).stream()
            .flatMap(sentence -> sentence.patterns().stream())
            .anyMatch(pattern -> pattern.span().touches(at));
  }
}
