package tetra.parser.refal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.tree.Declaration;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.syntax.DeepStack;
import tetra.parser.syntax.ItemSyntax;
import tetra.parser.syntax.Reparse;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.TokenQueue;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * A text as the grammar reads it: a file, or one expression.
 *
 * @param lexemes all its tokens, comments included
 * @param functions in text order, with those that declarations define
 * @param expression empty for a file
 */
public record Syntax(
    Location text,
    List<RefalToken> lexemes,
    List<FunctionDefinition> functions,
    List<Declaration> declarations,
    Expression expression,
    SyntaxErrors errors)
    implements ItemSyntax {
  private static final Expression NOTHING = new Expression(Span.at(0), List.of());

  private enum Start {
    FILE,
    RESULT,
    PATTERN
  }

  public static Syntax ofFile(Source source, Alphabet alphabet) {
    return unlessForeign(
        read(source.whole(), List.of(source.whole().span()), alphabet, Start.FILE));
  }

  /** Reads a later version of this file. */
  public Syntax reread(Source edited, Alphabet alphabet) {
    return DeepStack.run(
        () -> {
          Reparse<Syntax> again =
              new Reparse<>(
                  this, edited, parts -> read(edited.whole(), parts, alphabet, Start.FILE));
          List<RefalToken> tokens =
              again.joined(
                  Syntax::lexemes,
                  RefalToken::span,
                  (token, by) ->
                      new RefalToken(token.kind(), token.span().moved(by), token.value()));
          MovedTrees trees = new MovedTrees(tokens);
          return unlessForeign(
              new Syntax(
                  edited.whole(),
                  tokens,
                  again.joined(Syntax::functions, FunctionDefinition::span, trees::function),
                  again.joined(Syntax::declarations, Declaration::span, trees::declaration),
                  NOTHING,
                  again.read().errors));
        });
  }

  @Override
  public List<Span> items() {
    return functions.stream()
        .filter(function -> function.form() == FunctionDefinition.Form.BODY)
        .map(FunctionDefinition::span)
        .toList();
  }

  /** A file in another dialect gets one error that names it, and has no code. */
  private static Syntax unlessForeign(Syntax syntax) {
    Source source = syntax.text.source();
    SyntaxErrors only = new SyntaxErrors(source.whole(), "");
    OtherDialects.check(source, syntax.lexemes, !syntax.errors.reported().isEmpty(), only);
    return only.reported().isEmpty()
        ? syntax
        : new Syntax(syntax.text, List.of(), List.of(), List.of(), NOTHING, only);
  }

  public static Syntax ofExpression(Location text, Alphabet alphabet) {
    return read(text, List.of(text.span()), alphabet, Start.RESULT);
  }

  public static Syntax ofPattern(Location text, Alphabet alphabet) {
    return read(text, List.of(text.span()), alphabet, Start.PATTERN);
  }

  private static Syntax read(Location text, List<Span> parts, Alphabet alphabet, Start start) {
    SyntaxErrors errors = new SyntaxErrors(text, ";}");
    List<RefalToken> lexemes = Scanner.scan(text.source().text(), parts, alphabet, errors);
    List<Token> tokens = GrammarTokens.of(lexemes, text, start == Start.FILE, errors);
    RefalParser parser = new RefalParser(new TokenQueue(tokens, new ListTokenSource(tokens)));
    parser.reportTo(errors);
    Expression expression = NOTHING;
    if (start == Start.FILE) {
      parser.file();
    } else {
      expression = start == Start.RESULT ? parser.resultAlone().e : parser.patternAlone().e;
    }
    return new Syntax(
        text,
        lexemes,
        List.copyOf(parser.functions),
        List.copyOf(parser.declarations),
        expression,
        errors);
  }

  /** The names in all the declarations with a keyword. */
  public List<RefalToken> listed(Keyword keyword) {
    List<RefalToken> names = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration.keyword() == keyword) {
        names.addAll(declaration.names());
      }
    }
    return names;
  }

  /** Whether part of it is C++, so that its names cannot be judged. */
  public boolean hasNativeCode() {
    for (Diagnostic error : errors.reported()) {
      if (error.message().key().equals("refal.foreign.native")) {
        return true;
      }
    }
    return false;
  }
}
