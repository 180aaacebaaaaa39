package tetra.evaluator.refal.interpret;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.Literals;
import tetra.evaluator.refal.value.TermCursor;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.tree.Term;

/**
 * Finds the sentences of a long function that may fit an argument. It is a trie of the symbols and
 * brackets that each pattern has before its first variable.
 */
final class RuleIndex {
  /** Sentences in the order in which they are tried. */
  private record Link(Rule rule, @Nullable Link next) {}

  private static final class Node {
    @Nullable Map<Object, Node> children;
    @Nullable Link rules;
    int count;

    Node child(Object item) {
      if (children == null) {
        children = new HashMap<>(2);
      }
      return children.computeIfAbsent(item, unused -> new Node());
    }
  }

  /** The sentences that one call is to try. Later changes to the function do not touch them. */
  static final class Candidates {
    private final List<Link> lists = new ArrayList<>(2);

    @Nullable Rule next() {
      if (lists.isEmpty()) {
        return null;
      }
      int best = 0;
      for (int i = 1; i < lists.size(); i++) {
        best = lists.get(i).rule.count() > lists.get(best).rule.count() ? i : best;
      }
      Link first = lists.get(best);
      if (first.next == null) {
        lists.remove(best);
      } else {
        lists.set(best, first.next);
      }
      return first.rule;
    }
  }

  private Node root = new Node();
  private @Nullable Rule indexed;
  private int largestGroup;

  /** Takes time only for the new sentences, if they were put before the old ones. */
  @SuppressWarnings("ReferenceEquality") // Lists share their tails.
  void update(Rule rules) {
    if (rules == indexed) {
      return;
    }
    Deque<Rule> added = new ArrayDeque<>();
    Rule rule = rules;
    for (; rule != null && rule != indexed; rule = rule.next()) {
      added.push(rule);
    }
    if (rule == null) {
      root = new Node();
      largestGroup = 0;
    }
    for (Rule each : added) {
      Node node = nodeOf(each);
      node.rules = new Link(each, node.rules);
      largestGroup = Math.max(largestGroup, ++node.count);
    }
    indexed = rules;
  }

  /** The most sentences that it cannot tell apart. */
  int largestGroup() {
    return largestGroup;
  }

  private Node nodeOf(Rule rule) {
    Node node = root;
    Deque<Iterator<Term>> open = new ArrayDeque<>();
    open.push(Term.bySymbol(rule.pattern().terms()).iterator());
    while (!open.isEmpty()) {
      if (!open.getFirst().hasNext()) {
        open.pop();
        node = node.child(open.isEmpty() ? TermCursor.Mark.END : TermCursor.Mark.CLOSE);
        continue;
      }
      Term term = open.getFirst().next();
      Object item = term instanceof Term.Bracketed ? TermCursor.Mark.OPEN : Literals.valueOf(term);
      if (item == null || item instanceof Terms) {
        break;
      }
      node = node.child(item);
      if (term instanceof Term.Bracketed) {
        open.push(Term.bySymbol(term.inside()).iterator());
      }
    }
    return node;
  }

  Candidates candidatesFor(Object argument) {
    Candidates found = new Candidates();
    TermCursor items = new TermCursor(argument);
    for (Node node = root;
        node != null;
        node = node.children == null ? null : node.children.get(items.next())) {
      if (node.rules != null) {
        found.lists.add(node.rules);
      }
    }
    return found;
  }
}
