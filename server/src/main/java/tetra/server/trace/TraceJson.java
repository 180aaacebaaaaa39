package tetra.server.trace;

import java.io.IOException;
import java.io.Writer;

/** Writes a trace as one JSON object, with a line for each call. */
final class TraceJson {
  private TraceJson() {}

  static void write(Trace trace, Writer out) throws IOException {
    out.write("{\"total\":" + trace.total() + ",\"calls\":[");
    String separator = "\n";
    for (Trace.Call call : trace.calls()) {
      out.write(separator + call.recorded().toJson());
      separator = ",\n";
    }
    out.write("\n]}\n");
  }
}
