package tetra.parser.refal.syntax;

import static tetra.parser.refal.syntax.RefalParser.CLOSE_BRACE;
import static tetra.parser.refal.syntax.RefalParser.COLON;
import static tetra.parser.refal.syntax.RefalParser.COMMA;
import static tetra.parser.refal.syntax.RefalParser.ENTRY;
import static tetra.parser.refal.syntax.RefalParser.EQUALS;
import static tetra.parser.refal.syntax.RefalParser.FUNCTION_NAME;
import static tetra.parser.refal.syntax.RefalParser.INCLUDE;
import static tetra.parser.refal.syntax.RefalParser.ITEM;
import static tetra.parser.refal.syntax.RefalParser.LIST;
import static tetra.parser.refal.syntax.RefalParser.NAME;
import static tetra.parser.refal.syntax.RefalParser.OPEN_BRACE;
import static tetra.parser.refal.syntax.RefalParser.QUOTED;
import static tetra.parser.refal.syntax.RefalParser.SEMICOLON;
import static tetra.parser.refal.syntax.RefalParser.SPEC;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.Declaration;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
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

  final List<FunctionDefinition> functions = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();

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

  final void declare(Token sign, List<Token> names) {
    Keyword keyword = Keyword.valueOf(lexemeOf(sign).value());
    List<RefalToken> written = new ArrayList<>();
    for (Token name : names) {
      if (name instanceof GrammarToken token) {
        written.add(token.lexeme);
        FunctionDefinition function = FunctionDefinition.listed(keyword, token.lexeme);
        if (function != null) {
          functions.add(function);
        }
      }
    }
    declarations.add(new Declaration(from(sign), keyword, List.copyOf(written)));
  }

  final void define(@Nullable Token entry, Token name, Body body) {
    functions.add(
        new FunctionDefinition(
            from(entry == null ? name : entry),
            entry != null,
            lexemeOf(name),
            body,
            FunctionDefinition.Form.BODY));
  }

  /** Only a block or a pattern can end what a comma starts. */
  final Clause clauseOf(Token sign, Expression result, List<Body> blocks) {
    if (sign.getType() == COMMA && blocks.isEmpty() && next() != COLON) {
      errors().report(lastWritten(), "refal.missing-pattern");
      queue.supply(COLON);
    }
    return new Clause(sign.getType() == EQUALS, result, List.copyOf(blocks));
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

  final void expectName(Token keyword) {
    if (next() != NAME) {
      errors()
          .report(
              Tokens.span(queue.previous()),
              "refal.missing-name",
              errors().at(Tokens.span(keyword)).text());
      queue.supply(NAME);
    }
  }

  final void expectMoreNames() {
    if (next() != COMMA && next() != SEMICOLON) {
      missing(next() == NAME ? "," : ";");
      queue.supply(next() == NAME ? COMMA : SEMICOLON);
    }
  }

  final void expectFileName() {
    if (next() != QUOTED) {
      errors().report(lastWritten(), "refal.missing-name.file");
      while (next() == NAME || next() == ITEM) {
        queue.consume();
      }
      queue.supply(QUOTED);
    }
  }

  final void expectSemicolon() {
    if (next() != SEMICOLON) {
      missing(";");
      queue.supply(SEMICOLON);
    }
  }

  final void expectFirstSentence() {
    if (next() != CLOSE_BRACE) {
      expectSentence();
    }
  }

  final void expectSentence() {
    if (!isItem(next()) && next() != OPEN_BRACE) {
      expectClause();
    }
  }

  final void expectClause() {
    if (next() == EQUALS || next() == COMMA) {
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

  /** Leaves a closing brace, or a semicolon that another sentence follows. */
  final void expectSentenceEnd(Token brace) {
    if (next() == OPEN_BRACE) {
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
      if (!isItem(token.getType())) {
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
    return type == FUNCTION_NAME
        || type == ENTRY
        || type == LIST
        || type == INCLUDE
        || type == SPEC
        || type == Token.EOF;
  }

  private static boolean isItem(int type) {
    return type == ITEM || type == NAME || type == QUOTED;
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
