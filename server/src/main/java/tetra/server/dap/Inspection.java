package tetra.server.dap;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackFramePresentationHint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Value;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.server.debug.Debugger;
import tetra.server.debug.Expressions;
import tetra.server.debug.Pause;
import tetra.server.debug.RefusedException;

/** Answers questions about one pause. The ids and references that it gives out end with it. */
final class Inspection {
  /** The most frames or variables in one answer. */
  private static final int MAX_PAGE = 1000;

  /** A longer list is offered in pages. */
  private static final int SHORT_LIST = 100;

  private static final int ROW_LENGTH = 200;
  private static final int RESULT_LENGTH = 10_000;

  private final Debugger debugger;
  private final Pause pause;
  private final PositionConverter places;
  private final Catalogue catalogue;

  /** A frame's id is its position on the stack plus 1, and likewise for a reference. */
  private List<Pause.Call> calls = List.of();

  private final List<Group> references = new ArrayList<>();

  /** What a reference expands to. */
  private record Group(List<Binding> members, boolean paged) {}

  Inspection(Debugger debugger, Pause pause, PositionConverter places, Catalogue catalogue) {
    this.debugger = debugger;
    this.pause = pause;
    this.places = places;
    this.catalogue = catalogue;
  }

  StackTraceResponse stackTrace(StackTraceArguments request) {
    int start = startOf(request.getStartFrame());
    int end = start + countOf(request.getLevels());
    calls = calls.size() > end ? calls : debugger.calls(end + 1);
    List<StackFrame> frames = new ArrayList<>();
    for (int i = start; i < Math.min(end, calls.size()); i++) {
      Pause.Call call = calls.get(i);
      StackFrame frame = new StackFrame();
      frame.setId(i + 1);
      frame.setName(catalogue.text(call.title()));
      if (call.ended()) {
        frame.setPresentationHint(StackFramePresentationHint.SUBTLE);
      }
      places.locate(frame, call.place(), debugger.debuggee());
      frames.add(frame);
    }
    StackTraceResponse response = new StackTraceResponse();
    response.setStackFrames(frames.toArray(StackFrame[]::new));
    // Without a total, a client asks for pages until one is short.
    if (calls.size() <= end) {
      response.setTotalFrames(calls.size());
    }
    return response;
  }

  private static int startOf(@Nullable Integer start) {
    return start == null ? 0 : Math.min(Math.max(start, 0), Integer.MAX_VALUE - MAX_PAGE - 1);
  }

  private static int countOf(@Nullable Integer count) {
    return count == null || count <= 0 ? MAX_PAGE : Math.min(count, MAX_PAGE);
  }

  ScopesResponse scopes(ScopesArguments request) {
    Frame frame = frame(request.getFrameId());
    List<Binding> locals = new ArrayList<>(frame.locals());
    Pause.Result result = pause.result();
    if (result != null && request.getFrameId() == 1) {
      locals.add(0, new Binding(catalogue.text(result.title()), result.value()));
    }
    Scope first = scope("debug.locals", locals);
    first.setPresentationHint(ScopePresentationHint.LOCALS);
    List<Binding> globals = frame.globals();
    ScopesResponse response = new ScopesResponse();
    response.setScopes(
        globals.isEmpty()
            ? new Scope[] {first}
            : new Scope[] {first, scope("debug.globals", globals)});
    return response;
  }

  private Scope scope(String title, List<Binding> members) {
    Scope scope = new Scope();
    scope.setName(catalogue.text(title));
    scope.setVariablesReference(refer(new Group(members, false)));
    return scope;
  }

  VariablesResponse variables(VariablesArguments request) {
    Group group = numbered(references, request.getVariablesReference());
    VariablesArgumentsFilter unwanted =
        group.paged() ? VariablesArgumentsFilter.NAMED : VariablesArgumentsFilter.INDEXED;
    int size = request.getFilter() == unwanted ? 0 : group.members().size();
    int start = startOf(request.getStart());
    int end = Math.min(size, start + countOf(request.getCount()));
    List<Variable> variables = new ArrayList<>();
    for (int i = start; i < end; i++) {
      variables.add(variable(group.members().get(i)));
    }
    if (end < size && !Objects.equals(request.getCount(), end - start)) {
      Variable rest = new Variable();
      rest.setName("…");
      rest.setValue(catalogue.text("debug.more", size - end));
      List<Binding> members = group.members();
      rest.setVariablesReference(refer(new Group(members.subList(end, size), false)));
      variables.add(rest);
    }
    VariablesResponse response = new VariablesResponse();
    response.setVariables(variables.toArray(Variable[]::new));
    return response;
  }

  private Variable variable(Binding binding) {
    Variable variable = new Variable();
    variable.setName(binding.name());
    variable.setValue(binding.value().excerpt(ROW_LENGTH).marked());
    List<Binding> parts = binding.value().parts();
    if (!parts.isEmpty()) {
      boolean paged = parts.size() > SHORT_LIST;
      variable.setVariablesReference(refer(new Group(parts, paged)));
      variable.setIndexedVariables(paged ? parts.size() : null);
    }
    return variable;
  }

  /** The pointer passes over all kinds of text, so a hover shows only variables. */
  EvaluateResponse evaluate(EvaluateArguments request) {
    int id = Objects.requireNonNullElse(request.getFrameId(), 1);
    Frame frame = frame(id);
    String text = Objects.requireNonNullElse(request.getExpression(), "");
    Value value =
        EvaluateArgumentsContext.HOVER.equals(request.getContext())
            ? Expressions.variable(frame, text)
                .orElseThrow(() -> new RefusedException("debug.no-variable", text))
            : debugger.evaluate(id - 1, text);
    Variable row = variable(new Binding(text, value));
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(value.excerpt(RESULT_LENGTH).marked());
    response.setVariablesReference(row.getVariablesReference());
    response.setIndexedVariables(row.getIndexedVariables());
    return response;
  }

  ExceptionInfoResponse exceptionInfo() {
    Message problem = pause.problem();
    if (problem == null) {
      throw new RefusedException("debug.stale");
    }
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId(
        switch (pause.reason()) {
          case FAILURE -> catalogue.text("debug.failure.value");
          case DEPTH -> catalogue.text("debug.alarm.depth");
          default -> Diagnostic.codeOf(problem);
        });
    response.setDescription(catalogue.text(problem));
    response.setBreakMode(
        pause.reason() == Pause.Reason.ERROR
            ? ExceptionBreakMode.UNHANDLED
            : ExceptionBreakMode.ALWAYS);
    return response;
  }

  private Frame frame(int id) {
    if (id > calls.size()) {
      calls = debugger.calls(id);
    }
    return numbered(calls, id).frame();
  }

  private int refer(Group group) {
    references.add(group);
    return references.size();
  }

  private static <T> T numbered(List<T> items, int number) {
    if (number < 1 || number > items.size()) {
      throw new RefusedException("debug.stale");
    }
    return items.get(number - 1);
  }
}
