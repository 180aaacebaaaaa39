package tetra.server.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tetra.parser.message.Catalogue;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.NewName;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Predefined;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/**
 * The names that fit what is being typed, the likeliest first.
 *
 * @param typed the text that a chosen name replaces
 */
public record Completion(Span typed, List<Symbol> symbols) {
  private static final int MAX_SYMBOLS = 100;
  private static final int MAX_NAME_LENGTH = 100;

  /** A shorter start of a keyword is more likely the start of a new name. */
  private static final int KEYWORD_START = 3;

  private static final Pattern LINE_REST = Pattern.compile("[ \\t)\\]}>]*+$", Pattern.MULTILINE);

  /**
   * Editors show these unasked, and many take the first on Enter. So nothing is offered for a name
   * that the user is making up, nor for a token that is finished.
   */
  public static Completion at(Analysis file, int offset) {
    List<Symbol> visible = file.model().completionsAt(offset);
    Completion all = among(visible, file.source(), offset);
    Span typed = all.typed();
    String start = file.source().text(typed);
    if (all.symbols().isEmpty()) {
      return all;
    }
    return CodeBefore.at(file.parsed(), typed.start(), offset)
        .flatMap(file.parsed()::newNameAfter)
        .or(() -> NewName.when(!start.isEmpty() && isInDefinedName(file, offset)))
        .map(place -> all.only(symbol -> startsKeyword(start, symbol.name(), place)))
        .orElseGet(
            () ->
                isFinished(file.source(), typed, visible) ? new Completion(typed, List.of()) : all);
  }

  private Completion only(Predicate<Symbol> wanted) {
    return new Completion(typed, symbols.stream().filter(wanted).toList());
  }

  /** A number, a sign, or a known name that ends its line. */
  private static boolean isFinished(Source source, Span typed, List<Symbol> visible) {
    String text = source.text();
    Stream<String> names = visible.stream().map(Symbol::name);
    if (typed.length() == 0) {
      return names.anyMatch(name -> text.startsWith(name, typed.end() - name.length()));
    }
    return Character.isDigit(text.charAt(typed.start()))
        || (LINE_REST.matcher(text).region(typed.end(), text.length()).lookingAt()
            && names.anyMatch(source.text(typed)::equals));
  }

  private static boolean isInDefinedName(Analysis file, int offset) {
    return file.model().occurrenceAt(offset - 1).filter(Occurrence::definition).isPresent();
  }

  private static boolean startsKeyword(String start, String name, NewName place) {
    boolean mayBeName =
        !start.isEmpty() && start.length() < KEYWORD_START && Character.isLetter(start.charAt(0));
    return !mayBeName
        && name.startsWith(start)
        && !name.equals(start)
        && place.keywords().contains(name);
  }

  public static Completion among(List<Symbol> visible, Source source, int offset) {
    Span typed = new Span(startOfName(source.text(), offset, visible), offset);
    String start = source.text(typed);
    List<Symbol> fitting =
        Stream.concat(
                visible.stream().filter(symbol -> startsWith(symbol.name(), start)),
                visible.stream()
                    .filter(symbol -> !startsWith(symbol.name(), start))
                    .filter(symbol -> abbreviates(start, symbol.name())))
            .toList();
    // Some editors never ask again, so only the user's own names may be cut.
    List<Symbol> kept = new ArrayList<>();
    int own = 0;
    for (Symbol symbol : fitting) {
      if (symbol.definitions().isEmpty() || own++ < MAX_SYMBOLS) {
        kept.add(symbol);
      }
    }
    return new Completion(typed, kept);
  }

  /** What a list shows beside a name. A sign or a keyword says little, so it gets its meaning. */
  public static String label(Symbol symbol, Catalogue catalogue) {
    Predefined predefined = symbol.predefined();
    boolean terse = symbol.role() == Role.KEYWORD || !isWordPart(symbol.name().charAt(0));
    return predefined != null && terse
        ? catalogue.text(predefined.summary()).replace("`", "")
        : detail(symbol);
  }

  /** One line that sums a symbol up; may be empty. */
  public static String detail(Symbol symbol) {
    if (!Hover.describedDefinitions(symbol).isEmpty()) {
      return Truncation.line(symbol.definitions().get(0).signature());
    }
    Predefined predefined = symbol.predefined();
    boolean hasForm = predefined != null && !predefined.forms().isEmpty();
    return predefined != null && hasForm ? predefined.forms().get(0).signature() : "";
  }

  public static void document(Symbol symbol, HoverText page) {
    if (!Hover.describedDefinitions(symbol).isEmpty()) {
      page.paragraph(Truncation.upTo(symbol.definitions().get(0).documentation(), 500));
    } else if (symbol.predefined() != null) {
      page.paragraph(symbol.predefined().summary());
    }
  }

  /**
   * Languages differ in which signs a name may hold, so the names themselves decide: the typed text
   * reaches back over a sign, as in {@code math.su}, if some name starts that way.
   */
  private static int startOfName(String text, int offset, List<Symbol> visible) {
    int start = startOfWord(text, offset);
    int best = start;
    while (start > 1
        && offset - start < MAX_NAME_LENGTH
        && !Character.isWhitespace(text.charAt(start - 1))
        && isWordPart(text.charAt(start - 2))) {
      start = startOfWord(text, start - 1);
      String longer = text.substring(start, offset);
      if (visible.stream().anyMatch(symbol -> startsWith(symbol.name(), longer))) {
        best = start;
      }
    }
    return best;
  }

  private static int startOfWord(String text, int end) {
    int start = end;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private static boolean startsWith(String name, String start) {
    return name.regionMatches(true, 0, start, 0, start.length());
  }

  private static boolean abbreviates(String typed, String name) {
    int matched = 0;
    for (int i = 0; i < name.length() && matched < typed.length(); i++) {
      if (Character.toLowerCase(name.charAt(i)) == Character.toLowerCase(typed.charAt(matched))) {
        matched++;
      }
    }
    return matched == typed.length();
  }
}
