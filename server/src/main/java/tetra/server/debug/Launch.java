package tetra.server.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.server.program.EditorText;

/**
 * What to run, and how.
 *
 * @param files the program's files; expressions count as written in the first
 * @param texts the open documents, which stand in for their files
 * @param expression to evaluate instead of calling a function
 * @param folder the current folder; null means that of the first file
 * @param input what the program reads first
 * @param inputFromConsole whether the user may type more input
 * @param schedule null leaves the choice to the program
 */
public record Launch(
    List<String> files,
    List<EditorText> texts,
    @Nullable String call,
    @Nullable String argument,
    @Nullable String expression,
    List<String> arguments,
    @Nullable String folder,
    String input,
    boolean inputFromConsole,
    boolean stopOnEntry,
    boolean noDebug,
    @Nullable String schedule) {
  /** A plain run of one file. */
  public static Launch of(String file) {
    return new Launch(
        List.of(file), List.of(), null, null, null, List.of(), null, "", false, false, false, null);
  }
}
