package tetra.server.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tetra.parser.message.Catalogue;
import tetra.server.calls.RecordedCall;
import tetra.server.console.DiagnosticText;

/**
 * Writes a trace as an indented tree. A tail call stands under the call that it replaced, at the
 * same depth and without their common result.
 */
final class TraceText {
  /** At this depth the indentation starts again, after the depth in brackets. */
  private static final int MAX_INDENT = 16;

  private static final int VALUE_LENGTH = 80;

  private record Row(Trace.Call call, int depth) {}

  private TraceText() {}

  static void write(Trace trace, Catalogue catalogue, Writer out) throws IOException {
    Map<Long, List<Trace.Call>> children =
        trace.calls().stream().collect(Collectors.groupingBy(call -> call.recorded().parent()));
    Deque<Row> waiting = new ArrayDeque<>();
    push(children.getOrDefault(0L, List.of()), -1, waiting);
    while (!waiting.isEmpty()) {
      Row row = waiting.pop();
      RecordedCall call = row.call.recorded();
      List<Trace.Call> kept = children.getOrDefault(call.id(), List.of());
      String line = indent(row.depth) + describe(row.call, catalogue);
      if (kept.size() < call.children()) {
        line += "  " + catalogue.text("trace.more");
      }
      out.write(oneLine(line));
      Trace.Cause cause = row.call.cause();
      if (cause != null) {
        String reason = cause.place() + ": " + catalogue.text(cause.reason());
        out.write(oneLine(indent(row.depth + 1) + "✗ " + reason));
      }
      push(kept, row.depth, waiting);
    }
    if (trace.isCut()) {
      out.write(oneLine(catalogue.text("trace.cut", trace.calls().size(), trace.total())));
    } else if (trace.total() == 0) {
      out.write(oneLine(catalogue.text("trace.no-calls")));
    }
  }

  private static void push(List<Trace.Call> calls, int parentDepth, Deque<Row> waiting) {
    for (int i = calls.size() - 1; i >= 0; i--) {
      Trace.Call call = calls.get(i);
      waiting.push(new Row(call, call.isTail() ? parentDepth : parentDepth + 1));
    }
  }

  private static String describe(Trace.Call call, Catalogue catalogue) {
    RecordedCall recorded = call.recorded();
    String start = (recorded.function() + " " + cut(recorded.argument())).stripTrailing();
    if (call.isTail()) {
      return "↳ " + start;
    }
    String result = recorded.result();
    return result == null
        ? start + "  " + catalogue.text("trace.never-returned")
        : (start + " ⇒ " + cut(result)).stripTrailing();
  }

  private static String indent(int depth) {
    int rest = depth % MAX_INDENT;
    return (depth < MAX_INDENT ? "" : "[" + (depth - rest) + "] ") + "│ ".repeat(rest);
  }

  private static String cut(String value) {
    return value.codePointCount(0, value.length()) <= VALUE_LENGTH
        ? value
        : value.substring(0, value.offsetByCodePoints(0, VALUE_LENGTH - 1)) + "…";
  }

  private static String oneLine(String text) {
    return DiagnosticText.harmless(text).replace('\n', ' ') + "\n";
  }
}
