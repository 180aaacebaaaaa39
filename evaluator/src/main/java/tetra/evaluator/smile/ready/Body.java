package tetra.evaluator.smile.ready;

import java.util.List;
import java.util.Objects;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.ScheduledFrame;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Watcher;
import tetra.evaluator.smile.builtin.Storages;
import tetra.evaluator.smile.interpret.WatchedInterpreter;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Storage;
import tetra.evaluator.smile.value.WriteOnceSlots;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A body or the content of a delay while it is started. It numbers its work in text order. */
final class Body {
  private final ReadyRun run;
  private final Source source;
  private final Object[] variables;
  private final Scope scope;
  private int positions;

  Body(ReadyRun run, Source source, Object[] variables, Scope scope) {
    this.run = run;
    this.source = source;
    this.variables = variables;
    this.scope = scope;
  }

  /** Starts the term and all its parts, and gives its value or the cell for that. */
  Object start(Term term) {
    Object value = valueOf(term);
    if (scope.hasDetails() && WatchedInterpreter.isWritten(term)) {
      Probe.Role role =
          WatchedInterpreter.isComputed(term) ? Probe.Role.COMPUTED : Probe.Role.PLAIN;
      watcher().value(scope, source.at(term.span()), role, value);
    }
    return value;
  }

  /** For a whole constant, expression or delay. A block's statements are steps already. */
  Object startAsStep(Term term) {
    if (!scope.hasDetails() || term instanceof Term.Block) {
      return start(term);
    }
    Body step = step(term.span());
    Object value = step.start(term);
    watcher().stepEnds(step.scope, value);
    return value;
  }

  private Body step(Span span) {
    return new Body(run, source, variables, watcher().step(scope, positions++, source.at(span)));
  }

  private Object valueOf(Term term) {
    if (term instanceof Term.Apply apply) {
      Object data = operand(apply.data());
      Object function = function(apply.function());
      Site site = run.siteOf(apply, source);
      return run.apply(apply.operation(), data, function, scope, positions++, site);
    } else if (term instanceof Term.Local local) {
      return Cell.known(variables[local.variable().slot()]);
    } else if (term instanceof Term.Literal literal) {
      return Rows.literal(literal.value());
    } else if (term instanceof Term.Display display) {
      return display(display);
    } else if (term instanceof Term.Open open) {
      return opened(open.operand());
    } else if (term instanceof Term.Block block) {
      return block(block);
    } else if (term instanceof Term.Closure closure) {
      return closure(closure.function());
    }
    return rarerValue(term, run.siteOf(term, source).whole());
  }

  private Object rarerValue(Term term, Location place) {
    if (term instanceof Term.Delay delay) {
      int index = positions++;
      return new Delay(place, scope, index, () -> content(delay, place, index));
    } else if (term instanceof Term.Slot slot) {
      return slot(slot, place);
    } else if (term instanceof Term.Constant constant) {
      return run.constant(constant.constant(), scope, positions++, place);
    }
    Term.Coerce coerce = (Term.Coerce) term;
    return run.when(
        start(coerce.operand()), value -> run.coerce(0, coerce.coercion(), value, place));
  }

  private Object content(Term.Delay delay, Location place, int index) {
    Body inside = new Body(run, source, variables, scope.inside(index));
    if (!scope.hasDetails()) {
      return inside.start(delay.content());
    }
    watcher().opens(scope, place);
    Object value = inside.startAsStep(delay.content());
    watcher().value(scope, place, Probe.Role.RESULT, value);
    return value;
  }

  private Object opened(Term term) {
    return run.opened(start(term), scope, positions++, run.siteOf(term, source).whole());
  }

  /** A delay that is written as an operand is opened at once, and so need not be made. */
  private Object operand(Term term) {
    if (!(term instanceof Term.Delay delay)) {
      return start(term);
    }
    if (!scope.hasDetails()) {
      return start(delay.content());
    }
    Location place = source.at(delay.span());
    watcher().opens(scope, place);
    Object value = startAsStep(delay.content());
    watcher().value(scope, place, Probe.Role.RESULT, value);
    return value;
  }

  /** The members of a display that is the function do not wait for each other. */
  private Object function(Term term) {
    if (!(term instanceof Term.Display display)) {
      return operand(term);
    }
    return new Groups.Members(display.members().stream().map(this::function).toList());
  }

  private Object display(Term.Display display) {
    List<Term> members = display.members();
    Object[] values = new Object[members.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = start(members.get(i));
    }
    if (display.type().isRow()) {
      return run.groups.row(values);
    }
    return run.groups.container(
        display.type(),
        values,
        i -> members.get(i).type().is(Type.Kind.QUEUE),
        scope.inside(positions++),
        source.at(display.span()));
  }

  private Object block(Term.Block block) {
    List<Term.Step> steps = block.steps();
    Object[] values = block.result() instanceof Term.Local ? null : new Object[steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      Term.Step step = steps.get(i);
      Object value = (scope.hasDetails() ? step(step.span()) : this).statement(step, block);
      if (values != null) {
        values[i] = value;
      }
    }
    return values == null
        ? start(block.result())
        : AllReady.of(run.scheduler, values, unused -> Signal.VALUE);
  }

  private Object statement(Term.Step step, Term.Block block) {
    List<Variable> targets = step.targets();
    Object value =
        step.value() instanceof Term.NewStorage storage
            ? storage(storage, targets.get(0).name())
            : start(step.value());
    for (int i = 0; i < targets.size(); i++) {
      variables[targets.get(i).slot()] = value;
    }
    if (scope.hasDetails()) {
      Span visible = new Span(step.span().end(), Math.max(step.span().end(), block.span().end()));
      targets.forEach(target -> reportBound(target, visible));
      watcher().stepEnds(scope, value);
    }
    if (run.mayPrint(source, step.span())) {
      run.scheduler.holdFor(Completion.of(run, value, scope, source.at(step.span())));
    }
    return value;
  }

  void reportParameter(Variable parameter, Span visible) {
    Location place = source.at(parameter.span());
    watcher().value(scope, place, Probe.Role.ARGUMENT, variables[parameter.slot()]);
    reportBound(parameter, visible);
  }

  private void reportBound(Variable variable, Span visible) {
    String name = variable.name();
    if (!name.isEmpty() && !(name.equals("_") && variable.type() == Type.SIGNAL)) {
      Location place = variable.isStorage() || name.equals("_") ? null : source.at(variable.span());
      Object value = variables[variable.slot()];
      watcher().bind(scope, place, new ScheduledFrame.Local(name, visible, variable, value));
    }
  }

  private Object closure(Routine function) {
    Routine.Body body = function.body();
    if (body == null || function.kind() != Routine.Kind.FUNCTION_TERM) {
      return run.named(function);
    }
    Object[] captured = new Object[body.captures().size()];
    for (int i = 0; i < captured.length; i++) {
      captured[i] = variables[body.captures().get(i).outer().slot()];
    }

    return new UserFunction(function, captured, scope);
  }

  private Object storage(Term.NewStorage storage, String name) {
    if (storage.shape() == Variable.Storage.QUEUE) {
      return new Channel(run.scheduler, new Object[0]).queue;
    }
    boolean whole = storage.shape() == Variable.Storage.CELL;
    Term size = storage.size();
    Object length =
        whole
            ? (Object) 1
            : size != null ? opened(size) : (Object) storage.type().unwrapped().length();
    int index = positions++;
    return run.when(
        length,
        count ->
            (Integer) count < 1
                ? run.fail(
                    scope, index, RuntimeErrors.of(source.at(storage.span()), "bound.size", count))
                : new Storage(
                    storage.type(),
                    whole,
                    new Slots(run.scheduler, (Integer) count, name, whole).cells));
  }

  private Object slot(Term.Slot slot, Location place) {
    Object storage = variables[slot.storage().slot()];
    Term position = slot.position();
    Object[] operands =
        position == null ? new Object[] {storage} : new Object[] {storage, opened(position)};
    int index = positions++;
    if (slot.written()) {
      return AllReady.of(
          run.scheduler,
          operands,
          ready -> position == null ? ready[0] : Storages.slot(ready[0], (Integer) ready[1]));
    }
    Object value = AllReady.of(run.scheduler, operands, ready -> read(ready, index, place));
    if (scope.hasDetails()) {
      watcher().follow(scope, place, value);
    }
    return value;
  }

  private Object read(Object[] operands, int index, Location place) {
    if (!(operands[0] instanceof Storage storage)) {
      return operands[0];
    }
    WriteOnceSlots cells = storage.cells();
    if (operands.length > 1 || storage.whole()) {
      int position = storage.whole() ? 0 : (Integer) operands[1];
      return position < 0 || position >= cells.length()
          ? run.fail(scope, index, RuntimeErrors.outOfBounds(place, position, cells.length()))
          : Slots.read(cells, position, scope, index, place);
    }
    boolean isShared = storage.type().unwrapped().is(Type.Kind.SWARM);
    return run.when(
        isShared ? cells : Slots.readAll(cells, scope, index, place),
        unused -> Objects.requireNonNull(storage.value()));
  }

  private Watcher watcher() {
    return Objects.requireNonNull(run.scheduler.watcher);
  }
}
