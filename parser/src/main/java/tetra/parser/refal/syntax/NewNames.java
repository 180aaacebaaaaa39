package tetra.parser.refal.syntax;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.NewName;
import tetra.parser.refal.tree.Keyword;

/** Where names are introduced: functions, the variables of patterns, and words. */
public final class NewNames {
  private static final Set<String> CALLING_BY_NAME = Set.of("<Mu", "<Residue", "<?");

  private static final Set<String> DEFINING =
      Set.of("$ENTRY", "$ENUM", "$EENUM", "$SWAP", "$ESWAP", "$META", "$LABEL");
  private static final String[] KEYWORDS =
      Arrays.stream(Keyword.values()).map(Keyword::spelling).toArray(String[]::new);
  private static final String[] DIRECTIVES =
      Stream.concat(Stream.of(KEYWORDS), Stream.of("$EXTRN", "$EXTERNAL", ";", "}"))
          .toArray(String[]::new);

  private NewNames() {}

  public static Optional<NewName> after(CodeBefore code) {
    if (code.outer() == null) {
      String directive = code.lastOf(DIRECTIVES);
      return DEFINING.contains(directive)
          ? NewName.when(true)
          : NewName.when(!directive.startsWith("$"), KEYWORDS);
    }
    boolean namesFunction =
        code.word().startsWith("<")
            || code.word().startsWith("[")
            || code.word().equals("&")
            || code.last().equals("&")
            || (code.last().isEmpty()
                && (code.opener().equals("<")
                    || code.opener().equals("[")
                    || CALLING_BY_NAME.contains(code.opener())));
    boolean mayBeVariable = code.word().matches("([ste](\\..*)?)?");
    return NewName.when(!namesFunction && (!mayBeVariable || isInPattern(code)));
  }

  private static boolean isInPattern(CodeBefore code) {
    CodeBefore sentence = code;
    while (!sentence.opener().equals("{") && sentence.outer() != null) {
      sentence = sentence.outer();
    }
    return !Set.of("=", ",").contains(sentence.lastOf("=", ",", ":", ";"));
  }
}
