package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;

class TreeTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      x:f:g ==> g(f(x))
      f^g^x ==> f(g(x))
      f^x:g ==> g(f(x))
      x:f^y ==> f(y)(x)
      x:f else h:g ==> g(f(x else h))
      x:f^y else h else k ==> f(y else h)(x else k)
      f^g^x else h ==> f(g(x else h))
      a << b << const x >> c ==> a=b=c=x
      x:-1:- ==> -(-1(x))
      x:->>r ==> r=-(x)
      x:=>>r ==> r==(x)
      x:>>>r ==> r=>(x)
      x:>=>>r ==> r=>=(x)
      x:<>>>r ==> r=<>(x)
      x:( ):[ ]:{ } ==> {}([](()(x)))
      x:a.b:..:. ==> .(..(a.b(x)))
      asynclist(007, [1e2], {'\\s'}) ==> ASYNC[7, PARALLEL[100.0], DELAYED[32]]
      asynch(1, 2) ==> ASYNC[1, 2]
      "a\\"" /* joined */ "b" ==> a"b
      """)
  void groups(String text, String shape) {
    Snippet snippet = Fixture.snippet(Fixture.of("").program(), text);
    assertThat(snippet.diagnostics())
        .noneMatch(problem -> problem.kind() == Diagnostic.Kind.SYNTAX);
    assertThat(shape(((ResolvedExpression) snippet).expression())).isEqualTo(shape);
  }

  private static String shape(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return shape(apply.function())
          + "("
          + shape(apply.argument())
          + (apply.handler() == null ? "" : " else " + shape(apply.handler()))
          + ")";
    }
    if (expr instanceof Expr.Bind bind) {
      return bind.target().name() + "=" + shape(bind.value());
    }
    if (expr instanceof Expr.Brackets list) {
      return list.kind() + list.items().stream().map(TreeTest::shape).toList().toString();
    }
    if (expr instanceof Expr.IntLiteral number) {
      return String.valueOf(number.value());
    }
    if (expr instanceof Expr.FloatLiteral number) {
      return String.valueOf(number.value());
    }
    if (expr instanceof Expr.CharLiteral character) {
      return String.valueOf(character.codePoint());
    }
    return expr instanceof Expr.StringLiteral string ? string.value() : ((Expr.Name) expr).text();
  }
}
