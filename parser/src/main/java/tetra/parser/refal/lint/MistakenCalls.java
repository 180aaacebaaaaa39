package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Finds the calls of built-ins that must fail, and those that are no calls at all. */
public final class MistakenCalls {
  private static final Set<Builtin> UNSUPPORTED =
      Set.of(Builtin.FREEZE, Builtin.FREEZER, Builtin.EV_MET, Builtin.XML_PARSE);
  private static final Set<Builtin> ARITHMETIC =
      Set.of(
          Builtin.ADD,
          Builtin.SUB,
          Builtin.MUL,
          Builtin.DIV,
          Builtin.MOD,
          Builtin.DIVMOD,
          Builtin.COMPARE);

  private MistakenCalls() {}

  public static List<Diagnostic> in(RefalModule module, RefalFile file) {
    List<Diagnostic> found = new ArrayList<>();
    List<RefalToken> tokens = file.syntax().lexemes();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      RefalToken token = tokens.get(i);
      RefalToken next = tokens.get(i + 1);
      if (token.is(RefalToken.Kind.OPEN_CALL)
          && module.resolve(token.value()) instanceof Builtin builtin) {
        if (UNSUPPORTED.contains(builtin)) {
          found.add(warning(file, token.nameSpan(), "refal.unsupported"));
        } else if (ARITHMETIC.contains(builtin)) {
          addWordOperand(file, tokens.subList(i + 1, tokens.size()), found);
        }
      } else if (token.is(RefalToken.Kind.IDENTIFIER)
          && tokens.get(i - 1).is(RefalToken.Kind.EQUALS)
          && next.is(RefalToken.Kind.OPEN)
          && token.span().end() == next.span().start()
          && module.resolve(token.value()) != null) {
        // A function's name may be a tag in the user's own data, but a built-in's hardly is.
        Diagnostic problem = warning(file, token.span(), "refal.not-called");
        found.add(
            module.resolve(token.value()) instanceof Builtin
                ? problem
                : Diagnostic.hint(problem.kind(), problem.location(), problem.message()));
      }
    }
    found.removeIf(problem -> file.syntax().errors().hasErrorIn(problem.location().span()));
    return found;
  }

  /** Looks at the terms of an argument up to its first bracket. */
  private static void addWordOperand(
      RefalFile file, List<RefalToken> argument, List<Diagnostic> found) {
    for (RefalToken token : argument) {
      if (token.is(RefalToken.Kind.IDENTIFIER)) {
        found.add(warning(file, token.span(), "refal.word-operand"));
      }
      if (!token.is(RefalToken.Kind.VARIABLE) && !token.is(RefalToken.Kind.MACRODIGIT)) {
        return;
      }
    }
  }

  private static Diagnostic warning(RefalFile file, Span span, String key) {
    Location place = file.source().at(span);
    return Diagnostic.warning(Diagnostic.Kind.LINT, place, Message.of(key, place.text()));
  }
}
