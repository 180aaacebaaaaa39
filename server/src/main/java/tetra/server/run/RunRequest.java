package tetra.server.run;

import com.google.gson.Gson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.server.program.EditorText;

/**
 * A run of the editor's text, as it is handed to another process.
 *
 * @param texts every open document, saved or not
 * @param expression to evaluate instead of calling a function
 */
public record RunRequest(
    List<EditorText> texts,
    String uri,
    @Nullable String call,
    @Nullable String argument,
    @Nullable String expression) {

  public static RunRequest fromLine(String line) {
    return new Gson().fromJson(line, RunRequest.class);
  }

  public String toLine() {
    return new Gson().toJson(this) + "\n";
  }
}
