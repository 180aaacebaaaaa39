package tetra.parser.smile.syntax;

import java.util.Optional;
import java.util.Set;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.NewName;

/** Where names are introduced. A statement in a body may start with a known name as well. */
public final class NewNames {
  private static final Set<String> BEFORE_OPERAND =
      Set.of("<<", ":", "::", "^", "^^", "->", "@", "const");
  private static final Set<String> BEFORE_PARAMETER = Set.of("func", "\\", "transform");

  private NewNames() {}

  public static Optional<NewName> after(CodeBefore code) {
    String last = code.last();
    if (last.endsWith(">>")) {
      return NewName.when(true, "return", "break");
    }
    if (code.outer() == null && code.startsLine() && !BEFORE_OPERAND.contains(last)) {
      return NewName.when(true, "transform");
    }
    return NewName.when(awaitsParameter(code) || startsField(code));
  }

  /** After {@code @}, the word {@code func} starts a type, whose parameter has no name. */
  private static boolean awaitsParameter(CodeBefore code) {
    return BEFORE_PARAMETER.contains(code.last()) && !code.back(1).equals("@");
  }

  private static boolean startsField(CodeBefore code) {
    CodeBefore outer = code.outer();
    if (outer == null || !Set.of("", ",", "&").contains(code.last())) {
      return false;
    }
    boolean definesType = outer.last().equals("@") && outer.back(1).equals("<<");
    return definesType || awaitsParameter(outer) || outer.last().equals("struct");
  }
}
