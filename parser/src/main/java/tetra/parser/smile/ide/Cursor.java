package tetra.parser.smile.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;

/** What the checker found around one place of a declaration or an example. */
record Cursor(Source source, Findings findings, int offset) {
  /** The smallest expression under the cursor. */
  Optional<Findings.Typed> expression() {
    if (offset >= source.text().length() || Character.isWhitespace(source.text().charAt(offset))) {
      return Optional.empty();
    }
    return findings.typed.stream()
        .filter(each -> each.span().start() <= offset && offset < each.span().end())
        .min(Comparator.comparingInt(each -> each.span().length()));
  }

  /** The application of the function that is written at exactly this span. */
  Optional<Findings.Resolution> resolutionOf(Span function) {
    return findings.resolutions.stream()
        .filter(each -> each.function().span().equals(function))
        .findFirst();
  }

  /** The type of the data, if a function for it is being typed. */
  Optional<Type> awaitingFunction() {
    for (Findings.Resolution each : findings.resolutions) {
      Span function = each.function().span();
      boolean typing =
          (each.function() instanceof Expr.Name || each.function() instanceof Expr.Missing)
              && function.touches(offset);
      boolean before =
          each.apply().data().span().end() < offset
              && offset <= each.apply().function().span().start();
      if (typing || before) {
        return Optional.of(each.data());
      }
    }
    return Optional.empty();
  }

  /** The fields or labels that may follow, if the word at the cursor comes after a dot. */
  Optional<List<String>> members() {
    String text = source.text();
    int start = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    int dot = start - 1;
    if (!text.startsWith(".", dot) || text.startsWith(".", dot - 1)) {
      return Optional.empty();
    }
    Optional<Type> owner =
        text.startsWith(":", dot - 1)
            ? new Cursor(source, findings, dot).awaitingFunction()
            : findings.typed.stream()
                .filter(each -> each.span().end() == dot)
                .map(Findings.Typed::type)
                .findFirst();
    return Optional.of(
        owner
            .map(type -> type.is(Type.Kind.SYMBOL) ? type.symbol().subject() : type)
            .map(type -> type.unwrapped().members())
            .orElse(List.of()));
  }

  /** The innermost application of a name whose data the cursor is in. */
  Optional<Findings.Resolution> call() {
    return findings.resolutions.stream()
        .filter(each -> each.function() instanceof Expr.Name && isInData(each.apply()))
        .min(Comparator.comparingInt(each -> each.apply().data().span().length()));
  }

  private boolean isInData(Expr.Apply apply) {
    Span data = apply.data().span();
    return data.touches(offset)
        || (apply.function().span().end() < offset && offset < data.start());
  }

  /** Which element of the data the cursor is in. */
  int elementOf(Expr.Apply apply) {
    if (apply.each() || !(apply.data() instanceof Expr.Display display)) {
      return 0;
    }
    return CodeExcerpts.itemAt(source, display.members(), Expr::span, offset);
  }

  /** The innermost and latest first. */
  List<Local> locals() {
    List<Local> visible = new ArrayList<>();
    for (Local local : findings.locals) {
      if (local.visible.touches(offset)) {
        visible.add(local);
      }
    }
    visible.sort(Comparator.comparingInt(local -> -local.visible.start()));
    return visible;
  }
}
