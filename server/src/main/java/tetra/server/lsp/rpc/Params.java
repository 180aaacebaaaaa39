package tetra.server.lsp.rpc;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * The parameters of a message. A handler reads only the fields that it needs, so nothing in the
 * others can disturb it. A needed field that is absent or of another type throws {@link Missing}.
 */
public record Params(Json json) {

  /** Its message is the path of the field. */
  static final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1;

    Missing(String path) {
      super(path, null, false, false);
    }
  }

  /** A field that may be left out. */
  public Json at(String path) {
    return json.at(path);
  }

  public String text(String path) {
    return at(path).text().orElseThrow(() -> new Missing(path));
  }

  public List<Params> list(String path) {
    if (!at(path).isList()) {
      throw new Missing(path);
    }
    return at(path).items().stream().map(Params::new).toList();
  }

  public String uri() {
    return text("textDocument.uri");
  }

  public Position position() {
    return position("position.");
  }

  private Position position(String prefix) {
    return new Position(index(prefix + "line"), index(prefix + "character"));
  }

  public List<Position> positions() {
    return list("positions").stream().map(item -> item.position("")).toList();
  }

  public Range range() {
    return range("range");
  }

  public Range range(String path) {
    return new Range(position(path + ".start."), position(path + ".end."));
  }

  private int index(String path) {
    return at(path).integer().orElseThrow(() -> new Missing(path));
  }
}
