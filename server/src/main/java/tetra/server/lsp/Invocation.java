package tetra.server.lsp;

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
record Invocation(Analysis file, Json argument, @Nullable Either<String, Integer> token) {

  Optional<String> text(String name) {
    return argument.at(name).text();
  }

  /** The offset of the position at this path of the argument. */
  Optional<Integer> offset(String path) {
    Optional<Integer> column = index(path + ".character");
    return index(path + ".line")
        .flatMap(line -> column.map(character -> file.source().lines().offsetOf(line, character)));
  }

  Optional<Span> range() {
    return offset("range.start")
        .flatMap(start -> offset("range.end").map(end -> Span.at(start).union(Span.at(end))));
  }

  private Optional<Integer> index(String path) {
    return argument.at(path).integer();
  }
}
