package tetra.parser.u.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Constant;
import tetra.parser.u.syntax.JoinedNumber;
import tetra.parser.u.tree.Clause;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;
import tetra.parser.util.CodeExcerpts;

/** Warns about valid text that almost certainly means something other than was intended. */
public final class Lints {
  private static final int MAX_QUOTE_LENGTH = 40;
  private static final int MAX_PROBLEMS = 50;

  private final Source source;
  private final boolean damaged;
  private final List<Diagnostic> problems;
  private final List<CodeNote> hints;
  private final OperatorHabits operators;

  /** Adds to the problems and the hints of one statement, which is damaged by any syntax error. */
  public Lints(Source source, boolean damaged, List<Diagnostic> problems, List<CodeNote> hints) {
    this.source = source;
    this.damaged = damaged;
    this.problems = problems;
    this.hints = hints;
    this.operators = new OperatorHabits(source, problems);
  }

  /**
   * Looks at the operator at an index, given what is known of its operands.
   *
   * @param named the built-in that the right operand is, if any
   */
  public void inStep(
      Expr.Row row, int index, ValueShape left, ValueShape right, @Nullable Builtin named) {
    List<Expr> items = row.items();
    Expr operator = items.get(index);
    if (damaged || problems.size() >= MAX_PROBLEMS) {
      return;
    }
    if (!(operator instanceof Expr.Sign sign)) {
      inOperatorPlace(items.get(index - 1), operator, items.get(index + 1));
      if (operator instanceof Expr.Name name && name.text().equals(Builtin.DRAW.spelling())) {
        inDraw(items.get(index + 1));
      }
      if (operator instanceof Expr.Name name && List.of("and", "or").contains(name.text())) {
        operators.afterCondition(items, index, left, right);
      }
    } else if (sign.builtin() == Builtin.DOT) {
      afterDot(items.get(index - 1), left, items.get(index + 1), index == 1);
    } else if (index + 2 < items.size()
        && isSign(items.get(index + 2), Builtin.DOT)
        && (cannotBeMeant(left, sign.builtin(), right) || isFedByMistake(sign.builtin(), named))) {
      Span call = items.get(index + 1).span().union(items.get(index + 3).span());
      Span taken = row.items().get(0).span().union(items.get(index + 1).span());
      String meant = "(" + quote(call) + ")";
      problems.add(
          warning(call, "u.loose-application", quote(taken), meant)
              .withFix(
                  Message.of("syntax.fix.replace", meant),
                  insertion(call.start(), "("),
                  insertion(call.end(), ")")));
    } else if (sign.builtin() == Builtin.SLASH
        && left == ValueShape.NUMBER
        && right == ValueShape.NUMBER) {
      replace(warning(sign.span(), "u.slash"), ":");
    } else {
      operators.inStep(row, index, sign.builtin(), left, right);
    }
  }

  /** {@code x | f} applies {@code f}, and a number or a picture cannot then take a {@code .}. */
  private static boolean isFedByMistake(Builtin operator, @Nullable Builtin function) {
    ValueShape result = function == null ? ValueShape.UNKNOWN : ValueShape.ofCall(function);
    return operator == Builtin.PIPE_SIGN && (result.isScalar() || result == ValueShape.PICTURE);
  }

  /** Commas in square brackets make a range, where other languages separate elements. */
  public void inSequence(Expr.Sequence sequence) {
    if (damaged
        || problems.size() >= MAX_PROBLEMS
        || sequence.elements().size() != 1
        || !(sequence.elements().get(0) instanceof Expr.Row row)) {
      return;
    }
    List<Expr> items = row.items();
    List<Edit> edits = new ArrayList<>();
    for (int i = 1; i < items.size(); i += 2) {
      if (!isSign(items.get(i), Builtin.COMMA)) {
        return;
      }
      edits.add(new Edit(source.at(items.get(i).span()), ";"));
    }
    boolean mayBeRange = items.size() == 3 && !(isLiteral(items.get(0)) && isLiteral(items.get(2)));
    Diagnostic problem =
        mayBeRange
            ? Diagnostic.hint(
                Diagnostic.Kind.LINT, source.at(sequence.span()), Message.of("u.comma"))
            : warning(sequence.span(), "u.comma");
    problems.add(problem.withFix(Message.of("u.fix.semicolons"), edits.toArray(new Edit[0])));
  }

  private static boolean isLiteral(Expr item) {
    return item instanceof Expr.Numeral || item instanceof Expr.Text || item instanceof Expr.Fixed;
  }

  /**
   * Whether a {@code .} that follows this step must have been meant for its right operand alone.
   */
  private static boolean cannotBeMeant(ValueShape left, Builtin operator, ValueShape right) {
    if (left == ValueShape.HOLE || right == ValueShape.HOLE || right.isScalar()) {
      return false;
    }
    return switch (operator) {
      case PLUS,
          MINUS,
          STAR,
          COLON,
          CARET,
          AMPERSAND,
          COMMA,
          COMMAS,
          ROUND_DOWN,
          ROUND_UP,
          ROUND,
          BACKSLASH,
          SLASH,
          BANG,
          PIPES ->
          right == ValueShape.FUNCTION || ValueShape.ofStep(left, operator, right).isScalar();
      case LESS, GREATER -> right == ValueShape.FUNCTION && left.isScalar();
      case EQUALS, DIFFERS, AT_MOST, AT_LEAST -> true;
      default -> false;
    };
  }

  private void inOperatorPlace(Expr operand, Expr operator, Expr next) {
    Diagnostic joined = JoinedNumber.between(source, operand.span(), operator.span());
    if (joined != null) {
      problems.add(
          new Diagnostic(
              Diagnostic.Kind.LINT,
              Diagnostic.Severity.WARNING,
              joined.location(),
              joined.message(),
              List.of(),
              joined.fixes()));
    } else if (operator instanceof Expr.Numeral
        || operator instanceof Expr.Text
        || operator instanceof Expr.Fixed
        || operator instanceof Expr.Sequence) {
      problems.add(warning(operator.span(), "u.not-function", quote(operator.span())));
    } else if (operator instanceof Expr.Parenthesised
        && next instanceof Expr.Sign
        && (operand instanceof Expr.Name || operand instanceof Expr.Self)
        && operand.span().end() == operator.span().start()) {
      // `f(a) + g(b)` is a whole row, in which `(a)` and `g` are the operators.
      problems.add(
          warning(operand.span(), "u.call", quote(operand.span()), quote(operator.span())));
    }
  }

  private void inDraw(Expr page) {
    if (page instanceof Expr.Sequence parts
        && parts.elements().size() == 3
        && parts.elements().get(0) instanceof Expr.Text file
        && !file.value().matches("(?is).*\\.(svg|eps)")) {
      problems.add(warning(file.span(), "u.picture-format"));
    }
  }

  private void afterDot(Expr before, ValueShape left, Expr operand, boolean first) {
    if (!(operand instanceof Expr.Numeral)) {
      return;
    }
    String number = source.text(operand.span());
    int point = number.indexOf('.');
    Span all = before.span().union(operand.span());
    if (first
        && isSign(before, Builtin.MINUS)
        && point < 0
        && all.length() == number.length() + 2
        && number.charAt(0) != '-') {
      replace(warning(all, "u.negated-whole", source.text(all), number), "-0." + number);
    } else if (left == ValueShape.SEQUENCE && point > 0 && point < number.length() - 1) {
      String meant = number.replace(".", " . ");
      replace(warning(operand.span(), "u.joined-number.index", number, meant), meant);
    }
  }

  public void inChain(Pattern.Chain chain) {
    List<Pattern.Link> links = chain.links();
    if (damaged || links.size() < 2) {
      return;
    }
    List<Edit> edits = new ArrayList<>();
    StringBuilder meant = new StringBuilder(quote(chain.first().span()));
    for (int i = 0; i < links.size(); i++) {
      Pattern.Link link = links.get(i);
      if (link.operator().builtin() != Builtin.BACKSLASH || i > MAX_PROBLEMS) {
        return;
      }
      boolean last = i == links.size() - 1;
      meant.append(last ? "\\" : "\\(").append(quote(link.right().span()));
      edits.add(
          last
              ? insertion(chain.span().end(), ")".repeat(i))
              : insertion(link.right().span().start(), "("));
    }
    String text = meant + ")".repeat(links.size() - 1);
    problems.add(
        warning(chain.span(), "u.first-of-first", text)
            .withFix(Message.of("syntax.fix.replace", text), edits.toArray(new Edit[0])));
  }

  public void inClauses(List<Clause> clauses) {
    Expr guard = null;
    String pattern = "_";
    // The patterns of the clauses that have no guard; `_` stands for any that takes everything.
    Map<String, Clause> unguarded = new HashMap<>();
    boolean takesAll = true;
    for (Clause clause : clauses) {
      String own = clause.pattern() == null ? pattern : source.text(clause.pattern().span());
      if (clause.guard() != null) {
        guard = isTrue(clause.guard()) ? null : clause.guard();
      } else if (guard != null && !damaged) {
        inherited(clause, quote(guard.span()), own.equals(pattern));
      }
      pattern = own;
      if (clause.pattern() != null) {
        takesAll =
            clause.pattern() instanceof Pattern.Bind || clause.pattern() instanceof Pattern.Any;
      }
      Clause earlier = unguarded.getOrDefault("_", unguarded.get(own));
      if (earlier != null && !damaged && problems.size() < MAX_PROBLEMS) {
        problems.add(
            warning(headOf(clause), "u.unreachable")
                .withRelated(source.at(headOf(earlier)), Message.of("u.related.chosen")));
      } else if (guard == null) {
        unguarded.put(takesAll ? "_" : own, clause);
      }
    }
  }

  private static Span headOf(Clause clause) {
    return clause.pattern() == null ? clause.arrow() : clause.pattern().span();
  }

  private void inherited(Clause clause, String guard, boolean unreachable) {
    Span head =
        clause.pattern() == null ? Span.at(clause.arrow().start()) : clause.pattern().span();
    hints.add(new CodeNote(head, Message.of("u.hint.guard", guard)));
    Span marked = headOf(clause);
    Diagnostic problem =
        unreachable
            ? warning(marked, "u.inherited-guard.unreachable", guard)
            : Diagnostic.hint(
                Diagnostic.Kind.LINT, source.at(marked), Message.of("u.inherited-guard", guard));
    problems.add(
        problem.withFix(
            Message.of("syntax.fix.insert", "($t)"),
            insertion(head.end(), head.length() == 0 ? "($t) " : " ($t)")));
  }

  private static boolean isTrue(Expr guard) {
    return guard instanceof Expr.Parenthesised group
        && group.inner() instanceof Expr.Fixed fixed
        && fixed.constant() == Constant.TRUE;
  }

  static boolean isSign(Expr item, Builtin builtin) {
    return item instanceof Expr.Sign sign && sign.builtin() == builtin;
  }

  private void replace(Diagnostic problem, String meant) {
    problems.add(QuickFixes.replace(problem, problem.location(), meant));
  }

  private Edit insertion(int offset, String text) {
    return new Edit(source.at(Span.at(offset)), text);
  }

  private Diagnostic warning(Span span, String key, Object... arguments) {
    return Diagnostic.warning(Diagnostic.Kind.LINT, source.at(span), Message.of(key, arguments));
  }

  private String quote(Span span) {
    return CodeExcerpts.line(source, span, MAX_QUOTE_LENGTH);
  }
}
