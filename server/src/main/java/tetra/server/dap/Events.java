package tetra.server.dap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.RunInTerminalRequestArguments;
import org.eclipse.lsp4j.debug.RunInTerminalRequestArgumentsKind;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.debug.Debugger;
import tetra.server.debug.Pause;

/** Tells the client what happens. */
final class Events implements Debugger.Listener {
  /** A program shows as one thread, since it is traced on one. */
  static final int THREAD = 1;

  /** Between two stops. More would only make the editor slow to take the order to pause. */
  private static final int MAX_OUTPUT_MEGABYTES = 4;

  private static final int MAX_EVENT_LENGTH = 1 << 15;

  private final Catalogue catalogue;
  private final IDebugProtocolClient client;

  /** By stream, so that a flood of results cannot hide an error message. */
  private final Map<String, Integer> shownLengths = new HashMap<>();

  Events(IDebugProtocolClient client, Catalogue catalogue) {
    this.client = client;
    this.catalogue = catalogue;
  }

  void initialized() {
    client.initialized();
  }

  @Override
  public void paused(Pause pause) {
    allowOutput();
    StoppedEventArguments event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    event.setReason(
        switch (pause.reason()) {
          case ENTRY -> StoppedEventArgumentsReason.ENTRY;
          case STEP -> StoppedEventArgumentsReason.STEP;
          case REQUEST -> StoppedEventArgumentsReason.PAUSE;
          case BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
          case DEPTH, FAILURE, ERROR -> StoppedEventArgumentsReason.EXCEPTION;
        });
    if (!pause.breakpoints().isEmpty()) {
      event.setHitBreakpointIds(pause.breakpoints().toArray(Integer[]::new));
    }
    Message problem = pause.problem();
    if (problem != null) {
      event.setText(catalogue.text(problem));
    }
    client.stopped(event);
  }

  private synchronized void allowOutput() {
    shownLengths.clear();
  }

  @Override
  public void printed(String text) {
    programOutput(OutputEventArgumentsCategory.STDOUT, text);
  }

  void complained(String text) {
    programOutput(OutputEventArgumentsCategory.STDERR, text);
  }

  private synchronized void programOutput(String category, String text) {
    int limit = MAX_OUTPUT_MEGABYTES << 20;
    int shown = shownLengths.getOrDefault(category, 0);
    for (int start = 0, end; start < text.length() && shown <= limit; start = end) {
      end = Math.min(text.length(), start + MAX_EVENT_LENGTH);
      end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
      output(category, text.substring(start, end));
      shown = shownLengths.merge(category, end - start, Integer::sum);
      if (shown > limit) {
        output(category, "…\n");
        remark(Message.of("debug.flooded", MAX_OUTPUT_MEGABYTES));
      }
    }
  }

  @Override
  public void remark(Message message) {
    output(OutputEventArgumentsCategory.CONSOLE, catalogue.text(message) + "\n");
  }

  private void output(String category, String text) {
    OutputEventArguments event = new OutputEventArguments();
    event.setCategory(category);
    event.setOutput(text);
    client.output(event);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Only a failure matters.
  void runInTerminal(List<String> command, Runnable refused) {
    RunInTerminalRequestArguments request = new RunInTerminalRequestArguments();
    request.setKind(RunInTerminalRequestArgumentsKind.INTEGRATED);
    request.setTitle("Tetra");
    request.setCwd("");
    request.setArgs(command.toArray(String[]::new));
    client
        .runInTerminal(request)
        .exceptionally(
            refusal -> {
              refused.run();
              return null;
            });
  }

  void changed(org.eclipse.lsp4j.debug.Breakpoint breakpoint) {
    BreakpointEventArguments event = new BreakpointEventArguments();
    event.setReason(BreakpointEventArgumentsReason.CHANGED);
    event.setBreakpoint(breakpoint);
    client.breakpoint(event);
  }

  /** IntelliJ's client discards the error of a launch, and would wait for ever. */
  void refusedLaunch(Message reason) {
    output(OutputEventArgumentsCategory.STDERR, catalogue.text(reason) + "\n");
    client.terminated(new TerminatedEventArguments());
  }

  void ended(int status, boolean byUser) {
    remark(byUser ? Message.of("debug.terminated") : Message.of("debug.ended", status));
    ExitedEventArguments exited = new ExitedEventArguments();
    exited.setExitCode(status);
    client.exited(exited);
    client.terminated(new TerminatedEventArguments());
  }
}
