package tetra.parser.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Gives every bracket a partner before parsing, so that a mistake stays inside its definition. A
 * definition with unpaired brackets gets one error; counts and indentation tell which to blame.
 */
public final class BracketRepair {
  private final List<Token> tokens;
  private final BracketStyle style;
  private final SyntaxErrors errors;
  private final TokenLines layout;
  private final List<Token> repaired = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();

  /** For each kind, how many more brackets open than close in the definition under repair. */
  private final int[] surplus;

  private boolean blamed;

  private BracketRepair(
      Source source, List<Token> tokens, BracketStyle style, SyntaxErrors errors) {
    this.tokens = tokens;
    this.style = style;
    this.errors = errors;
    layout = new TokenLines(source, tokens);
    surplus = new int[style.spellings().length() / 2];
  }

  /** The tokens, of which the last ends the input, with brackets supplied, changed or dropped. */
  public static List<Token> balance(
      Source source, List<Token> tokens, BracketStyle style, SyntaxErrors errors) {
    int[] partners = partners(tokens, style);
    for (int partner : partners) {
      if (partner < 0) {
        return new BracketRepair(source, tokens, style, errors).repairAll(partners);
      }
    }
    return tokens;
  }

  /**
   * For an opener, where it closes; -1 for a bracket with no sure partner; else the index itself.
   */
  private static int[] partners(List<Token> tokens, BracketStyle style) {
    int[] partners = new int[tokens.size()];
    int[] stack = new int[tokens.size()];
    int depth = 0;
    for (int i = 0; i < partners.length; i++) {
      int bracket = style.bracketOf(tokens.get(i).getType());
      partners[i] = i;
      if (bracket < 0) {
        continue;
      }
      if (bracket % 2 == 0) {
        partners[i] = -1;
        stack[depth++] = i;
      } else if (depth > 0
          && style.bracketOf(tokens.get(stack[depth - 1]).getType()) == bracket - 1) {
        partners[stack[--depth]] = i;
      } else {
        partners[i] = -1;
        depth = 0;
      }
    }
    return partners;
  }

  private List<Token> repairAll(int[] partners) {
    int last = tokens.size() - 1;
    int start = 0;
    while (start < last) {
      boolean sound = true;
      int end = start;
      do {
        sound &= partners[end] >= 0;
        end = Math.max(end, partners[end]) + 1;
      } while (end < last && !style.startsDefinition(tokens, end, layout));
      if (sound) {
        repaired.addAll(tokens.subList(start, end));
      } else {
        repair(start, end);
      }
      start = end;
    }
    repaired.add(tokens.get(last));
    return repaired;
  }

  private void repair(int start, int end) {
    Span extent = new Span(tokens.get(start).getStartIndex(), tokens.get(end).getStartIndex());
    // An unclosed string or comment swallows brackets, and has its error already.
    blamed = errors.isSuppressedIn(extent);
    Arrays.fill(surplus, 0);
    for (int i = start; i < end; i++) {
      if (bracket(i) >= 0) {
        surplus[bracket(i) / 2] += bracket(i) % 2 == 0 ? 1 : -1;
      }
    }
    for (int i = start; i < end; i++) {
      if (bracket(i) % 2 == 1) {
        close(i);
        continue;
      }
      while (!open.isEmpty()
          && surplus[bracket(open.element()) / 2] > 0
          && style.interrupts(tokens, open.element(), i)) {
        supplyCloser(i);
      }
      if (bracket(i) >= 0) {
        open.push(i);
      }
      repaired.add(tokens.get(i));
    }
    while (!open.isEmpty()) {
      supplyCloser(end);
    }
    errors.suppressIn(extent);
  }

  private void close(int closer) {
    int kind = bracket(closer) / 2;
    while (!open.isEmpty() && isLeftOpen(open.element(), closer)) {
      supplyCloser(closer);
    }
    Token token = tokens.get(closer);
    int openKind = open.isEmpty() ? -1 : bracket(open.element()) / 2;
    if (openKind == kind && !isOneTooMany(open.element(), closer)) {
      open.pop();
      repaired.add(token);
      return;
    }
    Span span = Tokens.span(token);
    surplus[kind]++;
    if (openKind >= 0 && openKind != kind && surplus[openKind] > 0) {
      surplus[openKind]--;
      String wanted = spelling(2 * openKind + 1);
      Diagnostic error =
          errors
              .error(span, "syntax.mismatched", token.getText(), spelling(2 * openKind), wanted)
              .withRelated(
                  errors.at(Tokens.span(tokens.get(open.pop()))),
                  Message.of("syntax.mismatched.opener"));
      blame(QuickFixes.replace(error, error.location(), wanted));
      repaired.add(Tokens.retyped(token, style.tokenTypeOf(2 * openKind + 1)));
    } else {
      Diagnostic error = errors.error(span, "syntax.unopened", token.getText(), spelling(2 * kind));
      blame(QuickFixes.remove(error, error.location()));
    }
  }

  private boolean isLeftOpen(int opener, int closer) {
    int openKind = bracket(opener) / 2;
    int kind = bracket(closer) / 2;
    if (openKind != kind) {
      return surplus[kind] >= 0;
    }
    return surplus[kind] > 0
        && open.size() > 1
        && layout.startsLine(closer)
        && layout.indent(closer) < layout.indent(opener);
  }

  private boolean isOneTooMany(int opener, int closer) {
    return surplus[bracket(closer) / 2] < 0
        && open.size() == 1
        && layout.indent(closer) > layout.indent(opener);
  }

  private void supplyCloser(int before) {
    int opener = open.pop();
    int bracket = bracket(opener);
    surplus[bracket / 2]--;
    blame(
        errors.error(
            Tokens.span(tokens.get(opener)),
            "syntax.unclosed",
            spelling(bracket),
            spelling(bracket + 1)));
    repaired.add(
        Tokens.supplied(style.tokenTypeOf(bracket + 1), tokens.get(before).getStartIndex()));
  }

  private void blame(Diagnostic error) {
    if (!blamed) {
      errors.report(error);
    }
    blamed = true;
  }

  private int bracket(int index) {
    return style.bracketOf(tokens.get(index).getType());
  }

  private String spelling(int bracket) {
    return style.spellings().substring(bracket, bracket + 1);
  }
}
