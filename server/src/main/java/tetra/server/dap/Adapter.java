package tetra.server.dap;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.BreakpointLocationsArguments;
import org.eclipse.lsp4j.debug.BreakpointLocationsResponse;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.DeepThreads;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.debug.Debuggee;
import tetra.server.debug.Debugger;
import tetra.server.debug.Launch;
import tetra.server.debug.Pause;
import tetra.server.debug.ProgramInput;
import tetra.server.debug.RefusedException;
import tetra.server.debug.StepGoal;
import tetra.server.debug.StopTrigger;

/** One debugging session. The program starts once it is both launched and configured. */
final class Adapter implements IDebugProtocolServer {
  /** How long a program that is being ended may take to close its files. */
  private static final long GRACE_MILLIS = 2000;

  private final Debuggee.Reader reader;
  private final Events events;
  private final Catalogue catalogue;
  private final Runnable exit;
  private final PositionConverter places = new PositionConverter();
  private final BreakpointRequests breakpoints;
  private final Queue<Runnable> followUps = new ArrayDeque<>();
  private volatile @Nullable Launched launched;
  private volatile @Nullable Thread program;
  private @Nullable Inspection inspection;
  private boolean configured;
  private Set<StopTrigger> alarms = Set.of(StopTrigger.ERRORS);

  private record Launched(Debugger debugger, ProgramInput input) {}

  Adapter(Debuggee.Reader reader, Events events, Catalogue catalogue, Runnable exit) {
    this.reader = reader;
    this.events = events;
    this.catalogue = catalogue;
    this.exit = exit;
    breakpoints =
        new BreakpointRequests(places, catalogue, file -> load(Launch.of(file)).breakpoints());
  }

  /** Does what must wait until the latest request is answered, such as letting the program run. */
  void followUp() {
    for (Runnable action = followUps.poll(); action != null; action = followUps.poll()) {
      action.run();
    }
  }

  private <T> CompletableFuture<T> answerThen(@Nullable T answer, Runnable action) {
    followUps.add(action);
    return completedFuture(answer);
  }

  /** Ends the program, if it runs. */
  void close() {
    Launched current = launched;
    Thread running = program;
    if (current != null && running != null) {
      current.debugger().terminate();
      try {
        running.join(GRACE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments client) {
    places.agreeOn(given(client));
    catalogue.prefer(given(client).getLocale());
    Capabilities offered = new Capabilities();
    offered.setExceptionBreakpointFilters(
        Stream.of(StopTrigger.values())
            .map(this::filter)
            .toArray(ExceptionBreakpointsFilter[]::new));
    offered.setSupportsConfigurationDoneRequest(true);
    offered.setSupportsConditionalBreakpoints(true);
    offered.setSupportsBreakpointLocationsRequest(true);
    offered.setSupportsDelayedStackTraceLoading(true);
    offered.setSupportsEvaluateForHovers(true);
    offered.setSupportsExceptionInfoRequest(true);
    offered.setSupportsStepBack(true);
    offered.setSupportsTerminateRequest(true);
    return answerThen(offered, events::initialized);
  }

  private ExceptionBreakpointsFilter filter(StopTrigger alarm) {
    ExceptionBreakpointsFilter filter = new ExceptionBreakpointsFilter();
    filter.setFilter(idOf(alarm));
    filter.setLabel(catalogue.text("debug.alarm." + idOf(alarm)));
    filter.setDescription(catalogue.text("debug.alarm-about." + idOf(alarm)));
    filter.setDefault_(true);
    return filter;
  }

  private static String idOf(StopTrigger alarm) {
    return alarm.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public CompletableFuture<Void> launch(@Nullable Map<String, Object> fields) {
    if (launched != null) {
      throw new RefusedException("debug.launch.again");
    }
    try {
      return launch(LaunchConfiguration.read(fields), LaunchConfiguration.wantsTerminal(fields));
    } catch (RefusedException refused) {
      followUps.add(() -> events.refusedLaunch(refused.reason()));
      throw refused;
    }
  }

  private CompletableFuture<Void> launch(Launch launch, boolean inputFromTerminal) {
    Debugger debugger = load(launch);
    debugger.setAlarms(alarms);
    Runnable prompt =
        inputFromTerminal
            ? () -> TerminalInput.open(Objects.requireNonNull(launched).input(), events)
            : () -> events.remark(Message.of("debug.input", ProgramInput.END));
    launched = new Launched(debugger, new ProgramInput(launch, prompt));
    // With no debugging, there is no breakpoint to wait for.
    configured |= launch.noDebug();
    return answerThen(
        null,
        () -> {
          breakpoints.moveTo(debugger.breakpoints()).forEach(events::changed);
          startIfReady();
        });
  }

  private Debugger load(Launch launch) {
    return new Debugger(reader.read(launch), launch, events);
  }

  @Override
  public CompletableFuture<Void> configurationDone(@Nullable ConfigurationDoneArguments unused) {
    configured = true;
    return answerThen(null, this::startIfReady);
  }

  private void startIfReady() {
    Launched ready = launched;
    if (ready != null && configured && program == null) {
      OutputStream output = new TextStream(events::printed);
      OutputStream errors = new TextStream(events::complained);
      program =
          DeepThreads.start(
              "tetra-program",
              () -> {
                int status = ready.debugger().run(ready.input(), output, errors);
                events.ended(status, ready.debugger().isTerminated());
              });
    }
  }

  @Override
  public CompletableFuture<Void> terminate(@Nullable TerminateArguments unused) {
    inspection = null;
    return answerThen(
        null,
        () -> {
          Launched current = launched;
          if (current != null) {
            current.debugger().terminate();
          }
          configured = true;
          startIfReady();
        });
  }

  @Override
  public CompletableFuture<Void> disconnect(@Nullable DisconnectArguments unused) {
    return answerThen(null, exit);
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(
      @Nullable SetBreakpointsArguments request) {
    return completedFuture(breakpoints.set(given(request)));
  }

  @Override
  public CompletableFuture<BreakpointLocationsResponse> breakpointLocations(
      @Nullable BreakpointLocationsArguments request) {
    return completedFuture(breakpoints.locations(given(request)));
  }

  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      @Nullable SetExceptionBreakpointsArguments request) {
    List<String> chosen = Arrays.asList(given(given(request).getFilters()));
    alarms =
        Stream.of(StopTrigger.values())
            .filter(alarm -> chosen.contains(idOf(alarm)))
            .collect(Collectors.toSet());
    Launched current = launched;
    if (current != null) {
      current.debugger().setAlarms(alarms);
    }
    return completedFuture(new SetExceptionBreakpointsResponse());
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    var thread = new org.eclipse.lsp4j.debug.Thread();
    thread.setId(Events.THREAD);
    thread.setName(catalogue.text("debug.thread"));
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<Void> pause(@Nullable PauseArguments unused) {
    return answerThen(null, debugger()::requestPause);
  }

  @Override
  public CompletableFuture<ContinueResponse> continue_(@Nullable ContinueArguments unused) {
    ContinueResponse response = new ContinueResponse();
    response.setAllThreadsContinued(true);
    return resume(response, StepGoal.CONTINUE);
  }

  @Override
  public CompletableFuture<Void> next(@Nullable NextArguments unused) {
    return resume(null, StepGoal.STEP_OVER);
  }

  @Override
  public CompletableFuture<Void> stepIn(@Nullable StepInArguments unused) {
    return resume(null, StepGoal.STEP_IN);
  }

  @Override
  public CompletableFuture<Void> stepOut(@Nullable StepOutArguments unused) {
    return resume(null, StepGoal.STEP_OUT);
  }

  @Override
  public CompletableFuture<Void> stepBack(@Nullable StepBackArguments unused) {
    debugger().requireWayBack();
    inspection = null;
    return answerThen(null, debugger()::stepBack);
  }

  @Override
  public CompletableFuture<Void> reverseContinue(@Nullable ReverseContinueArguments unused) {
    debugger().requireWayBack();
    inspection = null;
    return answerThen(null, debugger()::reverseContinue);
  }

  private <T> CompletableFuture<T> resume(@Nullable T answer, StepGoal goal) {
    Debugger debugger = debugger();
    if (debugger.pause() == null) {
      throw new RefusedException("debug.running");
    }
    inspection = null;
    return answerThen(answer, () -> debugger.resume(goal));
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(@Nullable StackTraceArguments request) {
    return completedFuture(inspection().stackTrace(given(request)));
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(@Nullable ScopesArguments request) {
    return completedFuture(inspection().scopes(given(request)));
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(@Nullable VariablesArguments request) {
    return completedFuture(inspection().variables(given(request)));
  }

  @Override
  public CompletableFuture<ExceptionInfoResponse> exceptionInfo(
      @Nullable ExceptionInfoArguments unused) {
    return completedFuture(inspection().exceptionInfo());
  }

  /** While the program runs, what is typed in the console is its input. */
  @Override
  public CompletableFuture<EvaluateResponse> evaluate(@Nullable EvaluateArguments arguments) {
    EvaluateArguments request = given(arguments);
    Launched current = launched;
    if (current != null
        && current.debugger().pause() == null
        && EvaluateArgumentsContext.REPL.equals(request.getContext())
        && current.input().type(given(request.getExpression()))) {
      EvaluateResponse nothing = new EvaluateResponse();
      nothing.setResult("");
      return completedFuture(nothing);
    }
    return completedFuture(inspection().evaluate(request));
  }

  @Override
  public CompletableFuture<SourceResponse> source(@Nullable SourceArguments request) {
    SourceResponse response = new SourceResponse();
    response.setContent(places.textOf(given(request).getSourceReference()));
    return completedFuture(response);
  }

  private Debugger debugger() {
    Launched current = launched;
    if (current == null) {
      throw new RefusedException("debug.unlaunched");
    }
    return current.debugger();
  }

  private Inspection inspection() {
    Pause pause = debugger().pause();
    if (pause == null) {
      throw new RefusedException("debug.running");
    }
    if (inspection == null) {
      inspection = new Inspection(debugger(), pause, places, catalogue);
    }
    return inspection;
  }

  private static <T> T given(@Nullable T arguments) {
    if (arguments == null) {
      throw new RefusedException("debug.arguments");
    }
    return arguments;
  }
}
