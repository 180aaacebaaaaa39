package tetra.parser.refal.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;
import tetra.parser.refal.builtin.HabitTable;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;

/** An expression that counts as written in one module. */
public final class RefalSnippet implements Snippet {
  private final LinkedModules program;
  private final RefalModule module;
  private final Syntax syntax;
  private final List<Diagnostic> diagnostics;

  RefalSnippet(LinkedModules program, RefalModule module, Syntax syntax, Set<String> variables) {
    this.program = program;
    this.module = module;
    this.syntax = syntax;
    diagnostics = List.copyOf(program.check(module, module.file()).errorsOf(syntax, variables));
  }

  public RefalModule module() {
    return module;
  }

  public Expression expression() {
    return syntax.expression();
  }

  @Override
  public Location location() {
    return syntax.text();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return HabitTable.explain(diagnostics);
  }

  /**
   * Follows the direct calls. A function that only {@code Mu} reaches is checked when it is called.
   */
  @Override
  public List<Diagnostic> blockingErrors() {
    Set<Diagnostic> blockers = new LinkedHashSet<>(diagnostics);
    Set<UserFunction> seen = new HashSet<>();
    Deque<UserFunction> waiting = new ArrayDeque<>();
    follow(syntax.lexemes(), module, waiting, blockers);
    while (!waiting.isEmpty()) {
      UserFunction function = waiting.remove();
      if (seen.add(function)) {
        blockers.addAll(program.errorsIn(function));
        follow(
            function.file().lexemesIn(function.definition().span()),
            function.module(),
            waiting,
            blockers);
      }
    }
    return HabitTable.explain(List.copyOf(blockers));
  }

  private void follow(
      List<RefalToken> code,
      RefalModule within,
      Deque<UserFunction> callees,
      Set<Diagnostic> blockers) {
    // Any name may be meant for a file that could not be included.
    blockers.addAll(within.inclusionErrors());
    for (RefalToken lexeme : code) {
      if (lexeme.namesFunction()) {
        CallTarget target = within.resolve(lexeme.value());
        if (target instanceof UserFunction function && !function.module().isLibrary()) {
          callees.add(function);
        } else if (target == null && within.externs().containsKey(lexeme.value())) {
          blockers.add(
              program
                  .check(within, within.file())
                  .notExported(lexeme.value(), Diagnostic.Severity.ERROR));
        }
      }
    }
  }
}
