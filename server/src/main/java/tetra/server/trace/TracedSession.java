package tetra.server.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;

/** A session for one evaluation, whose trace it can then write. */
public final class TracedSession implements Session {
  public static final int DEFAULT_MAX_CALLS = 10_000;

  /** A browser could not list many more. */
  private static final int MAX_CALLS_ON_A_PAGE = 50_000;

  private static final int MAX_OUTPUT_BYTES = 20_000;

  private final Language language;
  private final Program program;
  private final TraceFormat format;
  private final TraceRecorder recorder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private boolean isOutputCut;
  private @Nullable Outcome outcome;

  public TracedSession(Language language, Program program, TraceFormat format, int maxCalls) {
    this.language = language;
    this.program = program;
    this.format = format;
    boolean isPage = format == TraceFormat.HTML;
    recorder =
        new TraceRecorder(isPage ? Math.min(maxCalls, MAX_CALLS_ON_A_PAGE) : maxCalls, isPage);
  }

  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    outcome = language.watch(program, recorder).evaluate(expression, host);
    return outcome;
  }

  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    outcome = language.watch(program, recorder).run(function, argument, host);
    return outcome;
  }

  /** Passes a program's output on, and keeps its start for the page. */
  public OutputStream copying(OutputStream target) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        int kept = Math.min(length, MAX_OUTPUT_BYTES - output.size());
        output.write(bytes, offset, kept);
        isOutputCut |= kept < length;
        target.write(bytes, offset, length);
      }
    };
  }

  /** False if errors in the text kept the evaluation from starting. */
  public boolean hasRun() {
    return outcome != null && outcome.status() != Outcome.Status.REJECTED;
  }

  /** Writes nothing unless it {@link #hasRun}. Only a page has a title. */
  public void write(String title, Catalogue catalogue, Writer out) throws IOException {
    if (outcome == null || !hasRun()) {
      return;
    }
    Trace trace = recorder.trace(outcome);
    switch (format) {
      case TEXT -> TraceText.write(trace, catalogue, out);
      case JSON -> TraceJson.write(trace, out);
      case HTML -> {
        String printed = output.toString(StandardCharsets.UTF_8).stripTrailing();
        PageData data = new PageData(program, catalogue);
        TracePage.write(
            title,
            data.of(title, trace, new Excerpt(printed, isOutputCut).marked()),
            catalogue,
            out);
      }
    }
    out.flush();
  }
}
