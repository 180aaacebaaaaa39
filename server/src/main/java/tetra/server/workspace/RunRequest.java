package tetra.server.workspace;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.server.project.Languages;

/**
 * A run of the editor's text, as it is handed to another process.
 *
 * @param texts every open document, saved or not
 * @param expression to evaluate instead of calling a function
 */
public record RunRequest(
    List<Text> texts,
    String uri,
    @Nullable String call,
    @Nullable String argument,
    @Nullable String expression) {

  /** An open document. */
  public record Text(String uri, String languageId, String text) {
    public static Text of(Document document) {
      return new Text(document.uri(), document.language().frontend().id(), document.text());
    }
  }

  public static RunRequest fromLine(String line) {
    return new Gson().fromJson(line, RunRequest.class);
  }

  public String toLine() {
    return new Gson().toJson(this) + "\n";
  }

  /** The file to run, in the program that the editor sees; empty if it has since been deleted. */
  public Optional<Analysis> analysis(Languages languages) {
    Workspace workspace = new Workspace(languages);
    workspace.reachEverywhere();
    texts.forEach(text -> workspace.open(text.uri(), text.languageId(), text.text(), 0));
    return workspace.analysis(uri);
  }
}
