package tetra.evaluator.smile;

import java.util.List;
import tetra.evaluator.smile.interpret.DelayAnalysis;
import tetra.evaluator.smile.ready.PrintingStatements;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.util.Lazy;

/**
 * What a session must know of the whole file. The editor starts a session for each example, so they
 * all share this. It does not refer to the file, and so can be cached under it.
 */
final class FileAnalyses {
  final List<Routine> routines;
  final Lazy<DelayAnalysis> delays;
  final Lazy<PrintingStatements> printing;

  FileAnalyses(CheckedFile file) {
    List<Routine> all = file.routines();
    Syntax syntax = file.syntax();
    routines = all;
    delays = new Lazy<>(() -> DelayAnalysis.of(all));
    printing = new Lazy<>(() -> new PrintingStatements(syntax, null));
  }
}
