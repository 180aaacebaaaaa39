package tetra.parser.util;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the cycles of a directed graph, in linear time and with no recursion. */
public final class Cycles {
  private Cycles() {}

  private static final class Vertex {
    final List<Vertex> next = new ArrayList<>(2);
    final List<Vertex> previous = new ArrayList<>(2);
    int followed = -1;
    @Nullable Vertex component;
  }

  /** The edges that lie on a cycle, in their order. Their ends are compared by identity. */
  public static <E> List<E> edgesIn(List<E> edges, Function<E, ?> from, Function<E, ?> to) {
    IdentityHashMap<Object, Vertex> vertices = new IdentityHashMap<>();
    List<Vertex> ends = new ArrayList<>();
    for (E edge : edges) {
      Vertex start = vertices.computeIfAbsent(from.apply(edge), unused -> new Vertex());
      Vertex end = vertices.computeIfAbsent(to.apply(edge), unused -> new Vertex());
      start.next.add(end);
      end.previous.add(start);
      ends.add(start);
      ends.add(end);
    }
    // Kosaraju's method: a backward search from each vertex, in this order, finds its component.
    for (Vertex root : lastFinishedFirst(ends)) {
      Deque<Vertex> waiting = new ArrayDeque<>(List.of(root));
      for (Vertex vertex = waiting.poll(); vertex != null; vertex = waiting.poll()) {
        if (vertex.component == null) {
          vertex.component = root;
          waiting.addAll(vertex.previous);
        }
      }
    }
    List<E> found = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      if (Objects.equals(ends.get(2 * i).component, ends.get(2 * i + 1).component)) {
        found.add(edges.get(i));
      }
    }
    return found;
  }

  private static Deque<Vertex> lastFinishedFirst(List<Vertex> vertices) {
    Deque<Vertex> finished = new ArrayDeque<>();
    Deque<Vertex> path = new ArrayDeque<>();
    for (Vertex root : vertices) {
      enter(root, path);
      for (Vertex vertex = path.peek(); vertex != null; vertex = path.peek()) {
        if (vertex.followed < vertex.next.size()) {
          enter(vertex.next.get(vertex.followed++), path);
        } else {
          finished.push(path.pop());
        }
      }
    }
    return finished;
  }

  private static void enter(Vertex vertex, Deque<Vertex> path) {
    if (vertex.followed < 0) {
      vertex.followed = 0;
      path.push(vertex);
    }
  }
}
