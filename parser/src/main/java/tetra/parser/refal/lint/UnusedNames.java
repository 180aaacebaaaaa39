package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.DeclarationEdits;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.Externs;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;

/** Warns of functions and {@code $EXTERN} names that serve no purpose. */
public final class UnusedNames {
  private final RefalModule module;
  private final Set<String> used = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private UnusedNames(RefalModule module) {
    this.module = module;
  }

  /** Nothing while the file has a syntax error, which may hide a use. */
  public static List<Diagnostic> in(RefalModule module) {
    UnusedNames names = new UnusedNames(module);
    if (module.file().syntax().errors().reported().isEmpty()) {
      names.gatherUses();
      names.checkFunctions();
      names.checkExterns();
    }
    return names.warnings;
  }

  private void gatherUses() {
    for (UserFunction function : module.functions()) {
      gather(module.file().lexemesIn(function.definition().body().span()), function.name());
    }
    module.file().examples().forEach(example -> gather(example.code().lexemes(), ""));
  }

  /** {@code Mu} takes a name as a word or as characters, so those count too. */
  private void gather(List<RefalToken> code, String owner) {
    for (RefalToken lexeme : code) {
      if ((lexeme.is(Kind.OPEN_CALL) || lexeme.isWord() || lexeme.is(Kind.CHARACTERS))
          && !lexeme.value().equals(owner)) {
        used.add(lexeme.value());
      }
    }
  }

  private void checkFunctions() {
    for (UserFunction function : module.functions()) {
      String name = function.name();
      if (!function.definition().entry() && !used.contains(name)) {
        String key =
            name.equals("Go") || name.equals("GO")
                ? "refal.unused-function.start"
                : "refal.unused-function";
        warnings.add(
            warning(function.definition().name(), key)
                .withFix(Message.of("refal.fix.entry", name), DeclarationEdits.addEntry(function)));
      }
    }
  }

  private void checkExterns() {
    for (Externs declaration : module.file().syntax().externs()) {
      for (RefalToken name : declaration.names()) {
        CallTarget target = module.resolve(name.value());
        if (!name.equals(module.file().externs().get(name.value()))) {
          warnings.add(warning(name, "refal.needless-extern.repeated"));
        } else if (module.function(name.value()) != null) {
          warnings.add(warning(name, "refal.needless-extern.defined"));
        } else if (target instanceof Builtin) {
          warnings.add(warning(name, "refal.needless-extern.builtin"));
        } else if (!used.contains(name.value())) {
          warnings.add(warning(name, "refal.needless-extern"));
        }
      }
    }
  }

  private Diagnostic warning(RefalToken name, String key) {
    return Diagnostic.warning(
        Diagnostic.Kind.LINT, module.source().at(name.span()), Message.of(key, name.value()));
  }
}
