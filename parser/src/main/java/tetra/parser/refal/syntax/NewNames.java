package tetra.parser.refal.syntax;

import java.util.Optional;
import java.util.Set;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.NewName;

/** Where names are introduced: functions, the variables of patterns, and words. */
public final class NewNames {
  private static final Set<String> CALLING_BY_NAME = Set.of("<Mu", "<Residue", "<?");

  private NewNames() {}

  public static Optional<NewName> after(CodeBefore code) {
    if (code.outer() == null) {
      String directive = code.lastOf("$ENTRY", "$EXTERN", "$EXTRN", "$EXTERNAL", ";", "}");
      return directive.equals("$ENTRY")
          ? NewName.when(true)
          : NewName.when(!directive.startsWith("$"), "$ENTRY", "$EXTERN");
    }
    boolean namesFunction =
        code.word().startsWith("<")
            || (code.last().isEmpty()
                && (code.opener().equals("<") || CALLING_BY_NAME.contains(code.opener())));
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
