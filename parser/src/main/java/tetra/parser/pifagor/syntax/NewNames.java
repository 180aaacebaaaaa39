package tetra.parser.pifagor.syntax;

import java.util.Optional;
import java.util.Set;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.NewName;

/** Where names are introduced. A statement in a body may start with a known name as well. */
public final class NewNames {
  private static final Set<String> BEFORE_OPERAND = Set.of("<<", ":", "^", "else", "const");

  private NewNames() {}

  public static Optional<NewName> after(CodeBefore code) {
    String last = code.last();
    if (last.endsWith(">>")) {
      return NewName.when(true, "return", "break");
    }
    boolean startsDefinition =
        code.outer() == null
            && (last.equals(";") || (code.startsLine() && !BEFORE_OPERAND.contains(last)));
    return NewName.when(startsDefinition || last.equals("funcdef") || last.equals("typedef"));
  }
}
