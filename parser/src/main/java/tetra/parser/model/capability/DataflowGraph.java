package tetra.parser.model.capability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/** An information graph. A language adds each node after those that feed it. */
public final class DataflowGraph {
  /** A longer list of constants is drawn as one. */
  public static final int MAX_SEPARATE_CONSTANTS = 3;

  /** More would be neither readable nor quick to lay out. */
  private static final int MAX_NODES = 500;

  private static final int MAX_DEPTH = 200;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private @Nullable Node contour;
  private int depth;

  /** What a node stands for. */
  public enum Kind {
    PARAMETER,
    CONSTANT,
    APPLICATION,
    /** Groups values into a list. */
    LIST,
    /** Where a value leaves a contour. */
    RESULT,
    /** A contour around a function's body. */
    FUNCTION,
    /** A contour around what is computed only on demand. */
    DELAY
  }

  /** What an edge brings to its target. */
  public enum Input {
    DATA,
    FUNCTION,
    HANDLER
  }

  /** Edges into one node come in the order of its inputs. */
  public record Edge(Node from, Node to, Input input) {}

  /** An operator or a contour. */
  public static final class Node {
    public final int index;
    public final Kind kind;
    public final String label;

    /** Its source text, and the place under which a run reports its value. */
    public final Location location;

    public final @Nullable Node contour;

    /** The names bound to its value. */
    public final List<String> names = new ArrayList<>(1);

    private Node(int index, Kind kind, String label, Location location, @Nullable Node contour) {
      this.index = index;
      this.kind = kind;
      this.label = label;
      this.location = location;
      this.contour = contour;
    }

    public boolean isContour() {
      return kind == Kind.FUNCTION || kind == Kind.DELAY;
    }
  }

  /** Ends the building of a graph that is too large to draw. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** Goes into an expression, in a way that lets no text exhaust the stack. */
  public <T> T descend(Supplier<T> work) {
    if (++depth > MAX_DEPTH) {
      throw new TooLarge();
    }
    T result = work.get();
    depth--;
    return result;
  }

  /** Adds a node to the innermost open contour. If it is a contour itself, that is opened. */
  public Node add(Kind kind, String label, Location location, List<Node> data) {
    if (nodes.size() == MAX_NODES) {
      throw new TooLarge();
    }
    Node node = new Node(nodes.size(), kind, label, location, contour);
    nodes.add(node);
    data.forEach(from -> connect(from, node, Input.DATA));
    if (node.isContour()) {
      contour = node;
    }
    return node;
  }

  public Node add(Kind kind, String label, Location location) {
    return add(kind, label, location, List.of());
  }

  public void connect(Node from, Node to, Input input) {
    edges.add(new Edge(from, to, input));
  }

  /** Ends the open contour with a result node, which then stands for the whole of it. */
  public Node close(String label, List<Node> results) {
    Node closed = Objects.requireNonNull(contour);
    Node result = add(Kind.RESULT, label, closed.location, results);
    contour = closed.contour;
    return result;
  }
}
