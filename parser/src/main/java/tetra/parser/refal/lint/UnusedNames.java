package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.resolve.DeclarationEdits;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;

/** Finds the functions and {@code $EXTERN} names that serve no purpose, for the editor to fade. */
public final class UnusedNames {
  private final RefalModule module;
  private final RefalFile file;
  private final Set<String> used = new HashSet<>(List.of("__INIT", "__FINAL"));
  private final List<Diagnostic> found = new ArrayList<>();

  private UnusedNames(RefalModule module) {
    this.module = module;
    this.file = module.file();
  }

  /**
   * Nothing in an included file, which serves other modules too, and nothing while there is a
   * syntax error, which may hide a use.
   */
  public static List<Diagnostic> in(RefalModule module, RefalFile file) {
    UnusedNames names = new UnusedNames(module);
    if (!file.isIncludable()
        && module.files().stream().allMatch(part -> part.syntaxErrors().isEmpty())) {
      names.gatherUses();
      names.checkFunctions();
      names.checkExterns();
    }
    return names.found;
  }

  private void gatherUses() {
    for (UserFunction function : module.functions()) {
      gather(function.file().lexemesIn(function.definition().body().span()), function.name());
      if (function.definition().form() == FunctionDefinition.Form.META) {
        used.add(FunctionDefinition.META_PREFIX + function.name());
      }
    }
    file.examples().forEach(example -> gather(example.code().lexemes(), ""));
  }

  /** {@code Mu} takes a name as a word or as characters, so those count too. */
  private void gather(List<RefalToken> code, String owner) {
    for (RefalToken lexeme : code) {
      if ((lexeme.namesFunction() || lexeme.isWord() || lexeme.is(RefalToken.Kind.CHARACTERS))
          && !lexeme.value().equals(owner)) {
        used.add(lexeme.value());
      }
    }
  }

  private void checkFunctions() {
    for (UserFunction function : module.functionsIn(file)) {
      String name = function.name();
      if (!function.isEntry() && !used.contains(name)) {
        Diagnostic unused =
            name.equals("Go") || name.equals("GO")
                ? Diagnostic.warning(
                    Diagnostic.Kind.LINT,
                    function.location(),
                    Message.of("refal.unused-function.start", name))
                : hint(function.definition().name(), "refal.unused-function");
        found.add(
            unused.withFix(
                Message.of("refal.fix.entry", name), DeclarationEdits.addEntry(function)));
      }
    }
  }

  private void checkExterns() {
    for (RefalToken name : file.syntax().listed(Keyword.EXTERN)) {
      if (!name.equals(file.externs().get(name.value()))) {
        found.add(hint(name, "refal.needless-extern.repeated"));
      } else if (module.function(name.value()) != null) {
        found.add(hint(name, "refal.needless-extern.defined"));
      } else if (module.resolve(name.value()) instanceof Builtin) {
        found.add(hint(name, "refal.needless-extern.builtin"));
      } else if (!used.contains(name.value())) {
        found.add(hint(name, "refal.needless-extern"));
      }
    }
  }

  private Diagnostic hint(RefalToken name, String key) {
    return Diagnostic.hint(
        Diagnostic.Kind.LINT, file.source().at(name.span()), Message.of(key, name.value()));
  }
}
