package tetra.server.lsp.child;

import com.google.gson.Gson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.server.program.EditorText;

/**
 * A run of the editor's text, as it is handed to another process.
 *
 * @param texts every open document, saved or not
 * @param expression to evaluate instead of calling a function
 * @param page null unless the run is to be traced
 */
public record RunRequest(
    List<EditorText> texts,
    String uri,
    @Nullable String call,
    @Nullable String argument,
    @Nullable String expression,
    @Nullable Page page) {

  /** The file for the page of the run's trace, and how long the run may take. */
  public record Page(String uri, long millis) {}

  public static RunRequest fromLine(String line) {
    return new Gson().fromJson(line, RunRequest.class);
  }

  public String toLine() {
    return new Gson().toJson(this) + "\n";
  }
}
