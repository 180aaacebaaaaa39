package tetra.parser.u.syntax;

import java.util.Optional;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.NewName;

/** Where names are introduced: in patterns, before the {@code =} or the {@code ::}. */
public final class NewNames {
  private NewNames() {}

  public static Optional<NewName> after(CodeBefore code) {
    CodeBefore level = code;
    while (level.opener().equals("[") && level.outer() != null) {
      level = level.outer();
    }
    return NewName.when(isInPattern(level));
  }

  private static boolean isInPattern(CodeBefore code) {
    CodeBefore outer = code.outer();
    return switch (code.lastOf("++", "::", ";", "=")) {
      case "++" -> true;
      case "::", "=" -> false;
      default ->
          outer != null
              && (code.opener().equals("@{")
                  || code.lastOf("++", "::").equals("++")
                  || (code.opener().equals("{") && outer.last().equals("++")));
    };
  }
}
