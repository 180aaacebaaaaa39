package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.refal.tree.Body;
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

  public static List<Diagnostic> in(RefalModule module) {
    UnreachableSentences check = new UnreachableSentences(module.source());
    for (FunctionDefinition function : module.file().syntax().functions()) {
      if (!module.file().syntax().errors().hasErrorIn(function.span())) {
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
      // Unlike a condition, a block that fails does not go on to the next sentence.
      if (sentence.conditions().isEmpty() && unconditional.size() < MAX_COMPARED) {
        unconditional.put(sentence.span(), shape);
      }
      Body block = sentence.block();
      if (block != null) {
        Set<String> bound = new HashSet<>(outer);
        addVariables(sentence.pattern(), bound);
        for (Condition condition : sentence.conditions()) {
          addVariables(condition.pattern(), bound);
        }
        check(block, bound);
      }
    }
  }

  private static void addVariables(Expression pattern, Set<String> names) {
    pattern.variables().forEach(variable -> names.add(variable.name()));
  }
}
