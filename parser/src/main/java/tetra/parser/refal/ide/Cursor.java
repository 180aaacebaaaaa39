package tetra.parser.refal.ide;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.CallSite;
import tetra.parser.model.Symbol;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** What the tokens before a place say about it, in a file's code or in that of an example. */
final class Cursor {
  private final RefalFile file;
  private final int offset;
  private final @Nullable List<RefalToken> before;

  Cursor(RefalFile file, int offset) {
    this.file = file;
    this.offset = offset;
    before = codeBefore();
  }

  /** False in a comment and in a quoted text. */
  boolean isInCode() {
    RefalToken last = lastToken();
    return before != null && (last == null || !isInText(last));
  }

  /** The one that is being typed, or else the one before the cursor. */
  @Nullable RefalToken lastToken() {
    return before == null || before.isEmpty() ? null : before.get(before.size() - 1);
  }

  /** The innermost call that is open here, with the number of terms that its argument has. */
  Optional<CallSite> call(Function<String, Optional<Symbol>> functions) {
    List<RefalToken> code = Objects.requireNonNullElse(before, List.of());
    int depth = 0;
    int terms = 0;
    for (int i = code.size() - 1; i >= 0; i--) {
      RefalToken lexeme = code.get(i);
      switch (lexeme.kind()) {
        case CLOSE, CLOSE_CALL, CLOSE_ABSTRACT, CLOSE_BRACE -> terms += depth++ == 0 ? 1 : 0;
        case OPEN, OPEN_CALL, OPEN_INDIRECT, OPEN_ABSTRACT, OPEN_BRACE -> {
          if (depth == 0 && (lexeme.is(Kind.OPEN_INDIRECT) || lexeme.is(Kind.OPEN_BRACE))) {
            return Optional.empty();
          }
          if (depth == 0 && lexeme.is(Kind.OPEN_CALL)) {
            int argument = terms;
            return functions.apply(lexeme.value()).map(callee -> new CallSite(callee, argument));
          }
          terms = depth == 0 ? 0 : terms;
          depth = Math.max(0, depth - 1);
        }
        case CHARACTERS, IDENTIFIER, QUOTED_WORD, MACRODIGIT, VARIABLE, POINTER ->
            terms += depth == 0 && lexeme.span().end() < offset ? 1 : 0;
        case LINE_COMMENT, BLOCK_COMMENT, AMPERSAND, CARET -> {}
        default -> {
          if (depth == 0 || lexeme.is(Kind.KEYWORD)) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The tokens of the file, or of the example, that start before the cursor; null in a comment. */
  private @Nullable List<RefalToken> codeBefore() {
    List<RefalToken> code = file.lexemesIn(new Span(0, offset));
    RefalToken last = code.isEmpty() ? null : code.get(code.size() - 1);
    if (last == null || !last.isComment() || !isInText(last)) {
      return code;
    }
    Span example = file.comments().exampleCodeAround(offset).orElse(null);
    if (example == null) {
      return null;
    }
    Syntax syntax = Syntax.ofExpression(file.source().at(example), file.alphabet());
    return TextOrder.within(syntax.lexemes(), RefalToken::span, new Span(example.start(), offset));
  }

  /** Whether the cursor is inside a comment or a quoted text, or at the end of one that is open. */
  private boolean isInText(RefalToken lexeme) {
    Span span = lexeme.span();
    if (!span.touches(offset)
        || !(lexeme.isComment() || lexeme.is(Kind.CHARACTERS) || lexeme.is(Kind.QUOTED_WORD))) {
      return false;
    }
    String text = file.source().text(span);
    String closer = lexeme.is(Kind.BLOCK_COMMENT) ? "*/" : text.substring(0, 1);
    return offset < span.end()
        || lexeme.is(Kind.LINE_COMMENT)
        || text.length() == 1
        || !text.endsWith(closer);
  }
}
