package tetra.parser.refal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.tree.Externs;
import tetra.parser.refal.tree.Lexeme;
import tetra.parser.refal.tree.Lexeme.Kind;

/** Warns of functions and {@code $EXTERN} names that serve no purpose. */
final class UnusedNames {
  private final RefalModule module;
  private final Set<String> used = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private UnusedNames(RefalModule module) {
    this.module = module;
  }

  /** Nothing while the file has a syntax error, which may hide a use. */
  static List<Diagnostic> in(RefalModule module) {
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
  private void gather(List<Lexeme> code, String owner) {
    for (Lexeme lexeme : code) {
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
                .withFix(Message.of("refal.fix.entry", name), Declarations.addEntry(function)));
      }
    }
  }

  private void checkExterns() {
    for (Externs declaration : module.file().syntax().externs()) {
      for (Lexeme name : declaration.names()) {
        Target target = module.resolve(name.value());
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

  private Diagnostic warning(Lexeme name, String key) {
    return Diagnostic.warning(
        Diagnostic.Kind.LINT, module.source().at(name.span()), Message.of(key, name.value()));
  }
}
