package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Warns of a sentence that can never be reached, because an earlier one takes all that it would.
 */
public final class UnreachableSentences {
  /** With thousands of sentences, each is compared with this many of the first. */
  private static final int MAX_COMPARED = 300;

  private final Source source;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private UnreachableSentences(Source source) {
    this.source = source;
  }

  public static List<Diagnostic> in(RefalFile file) {
    UnreachableSentences check = new UnreachableSentences(file.source());
    for (FunctionDefinition function : file.syntax().functions()) {
      if (file.needsChecking(function)) {
        check.check(function.body(), Set.of());
      }
    }
    return check.warnings;
  }

  private void check(Body body, Set<String> outer) {
    Map<Span, FlatPattern> unconditional = new LinkedHashMap<>();
    for (Sentence sentence : body.sentences()) {
      FlatPattern shape = new FlatPattern(sentence.pattern());
      for (Map.Entry<Span, FlatPattern> earlier : unconditional.entrySet()) {
        if (earlier.getValue().covers(shape, outer)) {
          warnings.add(
              Diagnostic.warning(
                      Diagnostic.Kind.LINT,
                      source.at(sentence.span()),
                      Message.of("refal.unreachable", source.at(earlier.getKey()).line()))
                  .withRelated(
                      source.at(earlier.getKey()), Message.of("refal.unreachable.earlier")));
          break;
        }
      }
      // Unlike a condition, a block or an assignment that fails does not go on to the next
      // sentence.
      if (sentence.guards().isEmpty() && unconditional.size() < MAX_COMPARED) {
        unconditional.put(sentence.span(), shape);
      }
      Set<String> bound = new HashSet<>(outer);
      addVariables(sentence.pattern(), bound);
      for (Condition condition : sentence.conditions()) {
        check(condition.clause(), bound);
        addVariables(condition.pattern(), bound);
      }
      check(sentence.ending(), bound);
    }
  }

  private void check(Clause clause, Set<String> bound) {
    clause.result().functions().forEach(function -> check(function, bound));
    clause.blocks().forEach(block -> check(block, bound));
  }

  private static void addVariables(Expression pattern, Set<String> names) {
    pattern.variables().forEach(variable -> names.add(variable.name()));
  }
}
