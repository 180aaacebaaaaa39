package tetra.server.trace;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;

/** A session for one evaluation, whose trace it can then write. */
public final class TracedSession implements Session {
  public static final int DEFAULT_MAX_CALLS = 10_000;

  /** A browser could not list many more. */
  private static final int MAX_CALLS_ON_A_PAGE = 50_000;

  private final Language language;
  private final Program program;
  private final TraceFormat format;
  private final TraceRecorder recorder;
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

  /** False if errors in the text kept the evaluation from starting. */
  public boolean hasRun() {
    return outcome != null && outcome.status() != Outcome.Status.REJECTED;
  }

  /**
   * Writes nothing unless it {@link #hasRun}. Only a page has the title and the output.
   *
   * @param subject what the title says after the file's name, such as the function and its argument
   */
  public void write(
      Source file, List<String> subject, Excerpt printed, Catalogue catalogue, OutputStream stream)
      throws IOException {
    if (outcome == null || !hasRun()) {
      return;
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    Trace trace = recorder.trace(outcome);
    switch (format) {
      case TEXT -> TraceText.write(trace, catalogue, out);
      case JSON -> TraceJson.write(trace, out);
      case HTML -> {
        String title =
            Stream.concat(Stream.of(PageData.nameOf(file)), subject.stream())
                .collect(Collectors.joining(" · "));
        PageData data = new PageData(program, catalogue);
        TracePage.write(
            title, data.of(title, trace, printed.marked().stripTrailing()), catalogue, out);
      }
    }
    out.flush();
  }
}
