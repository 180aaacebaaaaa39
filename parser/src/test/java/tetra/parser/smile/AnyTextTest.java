package tetra.parser.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tetra.parser.AnyTextBase;
import tetra.parser.FrontendContract;
import tetra.parser.message.Catalogue;
import tetra.parser.model.FileModel;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.smile.check.CheckedExpression;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Source;

class AnyTextTest extends AnyTextBase {
  private static final String PIECES =
      "( ) [ ] { } , ; : :: ^ ^^ << >> -> @ & \\ ! block func transform type union any int vector swarm queue tuple struct const return break else "
          + "x f P _ push size 0 -2 1.5 1e999 true . .. + - * < > = ' \" 'a' \"s\" /* */ // //> ⇒ \n \r с я “ – « 😀 \0";

  private static final String PROGRAM =
      """
      P << @(x & y @int)
      U << @{P, none@signal}
      n << m << 2
      //> (1, 2):P:f ⇒ 3
      f << func p@P -> int {
        s@int[n];
        (p.x, s[0]):push;
        {(p.y, 1):<}^(0, {block { (s[0], p:.y):+:break }}):return
      }
      f << func (v@any(*), g@func any -> int) -> int(*) { v::g >> return }
      transform b@bool -> U { !:U.none:return }
      :+ << func (a@P, b@P) -> P { a:return }
      all << (queue{1, n}:vector, -):f
      """;

  AnyTextTest() {
    super(PIECES, PROGRAM);
  }

  @Property(seed = "1", tries = 100)
  void anyCharacters(@ForAll String text) {
    check(text, 3);
  }

  @Property(seed = "2", tries = 600)
  void anyTokens(@ForAll("soups") String text) {
    check(text, 3);
  }

  @Property(seed = "3", tries = 300)
  void anyEditOfAProgram(@ForAll Random random, @ForAll("pieces") String piece) {
    check(edited(random, piece), 23);
  }

  @Test
  void leavingOutAnyBracketGivesOneError() {
    assertThat(Fixture.codes(PROGRAM)).isEmpty();
    for (String text : withoutEach("()[]{}", 0)) {
      assertThat(Fixture.codes(text)).as(text).hasSize(1);
    }
  }

  private static void check(String text, int step) {
    SmileProgram program = (SmileProgram) FrontendContract.check(Fixture.FRONTEND, text, step);
    FileModel model = program.model(program.sources().get(0));
    Catalogue catalogue = new Catalogue();
    model
        .capability(CodeNotes.class)
        .orElseThrow()
        .hints()
        .forEach(hint -> assertThat(catalogue.text(hint.text())).startsWith("@"));
    for (int offset = 0; offset <= text.length(); offset += step) {
      int cursor = offset;
      model
          .capability(CodeNotes.class)
          .orElseThrow()
          .notesAt(cursor)
          .forEach(note -> assertThat(note.span().touches(cursor)).isTrue());
    }
    // The evaluator trusts that what is not blocked is whole.
    for (String name : List.of("all", "n", "((1, 2):P:f, true:U)", text)) {
      CheckedExpression use = program.snippet(Source.withoutFile("use", name).whole(), null);
      if (use.blockingErrors().isEmpty()) {
        assertWhole(use.routine(), new HashSet<>());
      }
    }
  }

  private static void assertWhole(Routine routine, Set<Routine> seen) {
    if (seen.add(routine) && routine.body() != null) {
      assertWhole(routine.body().term(), seen);
    }
  }

  private static void assertWhole(Term term, Set<Routine> seen) {
    assertThat(term.type()).isNotSameAs(Type.UNKNOWN);
    term.parts().forEach(part -> assertWhole(part, seen));
    if (term instanceof Term.Constant constant) {
      assertWhole(constant.constant(), seen);
    } else if (term instanceof Term.Closure closure) {
      assertWhole(closure.function(), seen);
    } else if (term instanceof Term.Apply apply
        && apply.operation() instanceof Operation.Call call) {
      assertWhole(call.callee(), seen);
    }
  }
}
