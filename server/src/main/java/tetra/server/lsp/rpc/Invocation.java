package tetra.server.lsp.rpc;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;
import tetra.server.workspace.Analysis;

/**
 * One call of a command.
 *
 * @param file what the argument's {@code uri} names
 * @param token for progress, if the client gave one
 */
public record Invocation(Analysis file, Json argument, @Nullable Either<String, Integer> token) {

  public Optional<String> text(String name) {
    return argument.at(name).text();
  }

  /** The offset of the position at this path of the argument. */
  public Optional<Integer> offset(String path) {
    Optional<Integer> column = index(path + ".character");
    return index(path + ".line")
        .flatMap(line -> column.map(character -> file.source().lines().offsetOf(line, character)));
  }

  public Optional<Span> range() {
    return offset("range.start")
        .flatMap(start -> offset("range.end").map(end -> Span.at(start).union(Span.at(end))));
  }

  private Optional<Integer> index(String path) {
    return argument.at(path).integer();
  }
}
