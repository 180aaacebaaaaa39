package tetra.evaluator.u.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Effects;
import tetra.evaluator.u.value.PrintedValue;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.message.Catalogue;
import tetra.parser.text.Source;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Form;

class FormsTest {
  private static final BuiltinFunction FST = BuiltinFunction.of(Builtin.FST);
  private static final List<Object> VALUES =
      List.of(
          0.0,
          -1.5,
          -3.0,
          false,
          Double.POSITIVE_INFINITY,
          Undefined.VALUE,
          Seq.EMPTY_STRING,
          Seq.string("ab"),
          Seq.EMPTY,
          Seq.of(1.0, 2.0),
          Seq.of(Seq.of(1.0, Seq.string("a")), Seq.string("b")),
          Seq.of(0.0, FST),
          Seq.of(FST, FST),
          Seq.of(FST, FST, 1.0),
          Seq.of(FST, 1.0, 1.0),
          Seq.of(Seq.EMPTY, 1.0, 1.0),
          Seq.of(0.0, 1.0, 1.0),
          Seq.of(0.0, 1.0, 0.0, 1.0),
          Seq.of(Seq.string("a.svg"), 1.0, 1.0),
          FST,
          Picture.bar(2),
          Picture.ABSENT);

  @Test
  void everyFormIsReachedAndGivesAValueOrAWordedError() {
    Set<Form> reached = EnumSet.noneOf(Form.class);
    Host host = Host.of(new CapturedWorld(0), Limits.NONE);
    Outcome outcome =
        Supervisor.supervise(
            host,
            Source.withoutFile("test", "").whole(),
            budget -> {
              Context context =
                  new Context(budget, new Effects(host.world(), budget, new Effects.Memory())) {};
              for (Builtin builtin : Builtin.values()) {
                for (Object first : VALUES) {
                  apply(context, builtin, first, reached);
                  VALUES.forEach(second -> apply(context, builtin, Seq.of(first, second), reached));
                }
              }
              return Outcome.of(new PrintedValue(true));
            });
    assertThat(outcome.diagnostics()).isEmpty();
    assertThat(reached).containsExactly(Form.values());
  }

  private final Catalogue catalogue = new Catalogue();

  private void apply(Context context, Builtin builtin, Object argument, Set<Form> reached) {
    BuiltinFunction function = BuiltinFunction.of(builtin);
    if (function.formFor(argument) >= 0) {
      reached.add(Form.of(builtin).get(function.formFor(argument)));
      try {
        assertThat(PrintedValue.brief(function.apply(context, argument))).isNotEmpty();
      } catch (BuiltinError fault) {
        assertThat(catalogue.text(fault.reason())).doesNotContainPattern("\\{\\d}");
      }
    }
  }
}
