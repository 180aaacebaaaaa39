package tetra.parser.refal.syntax;

import static tetra.parser.refal.syntax.RefalParser.BLOCK_COMMA;
import static tetra.parser.refal.syntax.RefalParser.CLOSE_BRACE;
import static tetra.parser.refal.syntax.RefalParser.COLON;
import static tetra.parser.refal.syntax.RefalParser.COMMA;
import static tetra.parser.refal.syntax.RefalParser.ENTRY;
import static tetra.parser.refal.syntax.RefalParser.EQUALS;
import static tetra.parser.refal.syntax.RefalParser.EXTERN;
import static tetra.parser.refal.syntax.RefalParser.FUNCTION_NAME;
import static tetra.parser.refal.syntax.RefalParser.ITEM;
import static tetra.parser.refal.syntax.RefalParser.NAME;
import static tetra.parser.refal.syntax.RefalParser.OPEN_BRACE;
import static tetra.parser.refal.syntax.RefalParser.SEMICOLON;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.Externs;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.syntax.QueueParser;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;

/**
 * The grammar's actions. Where the next token is wrong they say so, and supply or skip tokens until
 * the rule can go on.
 */
abstract class TreeBuilder extends QueueParser {
  private static final int MAX_QUOTE_LENGTH = 30;

  TreeBuilder(TokenStream input) {
    super(input);
  }

  final ExpressionBuilder startExpression(boolean isPattern) {
    return new ExpressionBuilder(errors(), isPattern);
  }

  final Expression endExpression(ExpressionBuilder terms) {
    return terms.end(queue.current().getStartIndex());
  }

  static RefalToken lexemeOf(Token token) {
    return ((GrammarToken) token).lexeme;
  }

  final Externs externsOf(Token keyword, List<Token> names) {
    List<RefalToken> written = new ArrayList<>();
    for (Token name : names) {
      if (name instanceof GrammarToken token) {
        written.add(token.lexeme);
      }
    }
    return new Externs(from(keyword), List.copyOf(written));
  }

  final FunctionDefinition functionOf(@Nullable Token entry, Token name, Body body) {
    return new FunctionDefinition(
        from(entry == null ? name : entry), entry != null, ((GrammarToken) name).lexeme, body);
  }

  /** From a token to the last one read. */
  final Span from(Token first) {
    return new Span(first.getStartIndex(), Math.max(first.getStartIndex(), lastEnd()));
  }

  final void expectDeclaration() {
    boolean reported = false;
    while (!(atDeclaration() && (next() != ENTRY || queue.LA(2) == FUNCTION_NAME))
        && (reported || next() != SEMICOLON)) {
      if (reported) {
        errors().suppressIn(here());
      } else if (next() == CLOSE_BRACE) {
        errors().report(here(), "syntax.unopened", "}", "{");
      } else if (next() == NAME || next() == ENTRY) {
        errors()
            .report(
                here(),
                next() == NAME ? "refal.missing-body" : "refal.missing-body.entry",
                quote());
      } else {
        errors().report(here(), "refal.unexpected.outside", quote());
      }
      reported = true;
      queue.consume();
    }
  }

  final void expectName() {
    if (next() != NAME) {
      errors().report(Tokens.span(queue.previous()), "refal.missing-name");
      queue.supply(NAME);
    }
  }

  final void expectMoreNames() {
    if (next() == BLOCK_COMMA) {
      errors().report(here(), "refal.unexpected", quote());
      queue.supply(SEMICOLON);
    } else if (next() != COMMA && next() != SEMICOLON) {
      missing(next() == NAME ? "," : ";");
      queue.supply(next() == NAME ? COMMA : SEMICOLON);
    }
  }

  final void expectClause() {
    if (next() == EQUALS || next() == COMMA || next() == BLOCK_COMMA) {
      return;
    }
    int before = queue.previous().getType();
    if (before != OPEN_BRACE && before != SEMICOLON) {
      Diagnostic error = errors().error(lastWritten(), "refal.missing-result");
      errors().report(QuickFixes.insert(error, lastEnd(), " ="));
    } else if (!atDeclaration()) {
      errors().report(here(), "refal.missing-sentence", quote());
    }
    queue.supply(EQUALS);
  }

  final void expectColon() {
    if (next() != COLON) {
      errors().report(lastWritten(), "refal.missing-pattern");
      queue.supply(COLON);
    }
  }

  /** Leaves a closing brace, or a semicolon that another sentence follows. */
  final void expectSentenceEnd(Token brace) {
    while (next() == OPEN_BRACE || next() == COLON) {
      errors().report(here(), "refal.unexpected", quote());
      skipToSentenceEnd();
    }
    if (next() == SEMICOLON && (queue.LA(2) == CLOSE_BRACE || isDeclaration(queue.LA(2)))) {
      queue.consume();
    }
    if (atDeclaration()) {
      Diagnostic error = errors().error(Tokens.span(brace), "syntax.unclosed", "{", "}");
      if (!errors().hasErrorIn(from(brace))) {
        errors().report(QuickFixes.insert(error, lastEnd(), " }"));
      }
      queue.supply(CLOSE_BRACE);
    } else if (next() != SEMICOLON && next() != CLOSE_BRACE) {
      if (queue.previous().getType() == CLOSE_BRACE) {
        missing(";");
      } else {
        missingSemicolon();
      }
      queue.supply(SEMICOLON);
    }
  }

  /** The result has swallowed the next pattern, which most likely starts this line. */
  private void missingSemicolon() {
    Diagnostic error = errors().error(here(), "refal.missing-separator.sentence", quote());
    Lines lines = error.location().source().lines();
    int line = lines.lineOf(here().start());
    for (int i = queue.index() - 1; i >= 0; i--) {
      Token token = queue.get(i);
      if (lines.lineOf(token.getStartIndex()) < line) {
        error = QuickFixes.insert(error, Tokens.end(token), ";");
        break;
      }
      if (token.getType() != ITEM && token.getType() != NAME) {
        break;
      }
    }
    errors().report(error);
  }

  final void expectEnd() {
    if (next() != Token.EOF) {
      errors().report(here(), "refal.unexpected.expression", quote());
    }
    while (next() != Token.EOF) {
      queue.consume();
    }
  }

  private void skipToSentenceEnd() {
    int depth = 0;
    while (!atDeclaration() && (depth > 0 || (next() != SEMICOLON && next() != CLOSE_BRACE))) {
      depth += next() == OPEN_BRACE ? 1 : next() == CLOSE_BRACE ? -1 : 0;
      errors().suppressIn(here());
      queue.consume();
    }
  }

  private void missing(String separator) {
    Diagnostic error = errors().error(lastWritten(), "refal.missing-separator", separator);
    errors().report(QuickFixes.insert(error, lastEnd(), separator));
  }

  private boolean atDeclaration() {
    return isDeclaration(next());
  }

  private static boolean isDeclaration(int type) {
    return type == FUNCTION_NAME || type == ENTRY || type == EXTERN || type == Token.EOF;
  }

  private Span lastWritten() {
    return Tokens.span(queue.get(Math.max(0, queue.index() - 1)));
  }

  private int lastEnd() {
    return lastWritten().end();
  }

  private Span here() {
    return Tokens.span(queue.current());
  }

  private String quote() {
    return CodeExcerpts.line(errors().at(here()).source(), here(), MAX_QUOTE_LENGTH);
  }
}
