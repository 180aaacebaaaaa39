package tetra.parser.u.tree;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;

/** What a value is matched against. */
public sealed interface Pattern {
  Span span();

  record Bind(Span span, String name) implements Pattern {}

  record Any(Span span) implements Pattern {}

  record Literal(Span span, Expr value) implements Pattern {}

  record Elements(Span span, List<Pattern> elements) implements Pattern {}

  record Flipped(Span span, Builtin flip, Pattern picture) implements Pattern {}

  /** Operators that group from the left, so that the last link is undone first. */
  record Chain(Span span, Pattern first, List<Link> links) implements Pattern {}

  record Link(Expr.Sign operator, Pattern right) {}

  record Enclosed(Span span, Pattern inner) implements Pattern {}

  /** Stands for text that is no pattern, and keeps the names in it. */
  record Malformed(Span span, List<Pattern> parts) implements Pattern {}

  /** The names that it binds, in text order. */
  default List<Bind> names() {
    List<Bind> names = new ArrayList<>(2);
    collect(this, names);
    return names;
  }

  private static void collect(Pattern pattern, List<Bind> names) {
    if (pattern instanceof Bind bind) {
      names.add(bind);
    } else if (pattern instanceof Elements sequence) {
      for (Pattern element : sequence.elements()) {
        collect(element, names);
      }
    } else if (pattern instanceof Flipped flipped) {
      collect(flipped.picture(), names);
    } else if (pattern instanceof Chain chain) {
      collect(chain.first(), names);
      for (Link link : chain.links()) {
        collect(link.right(), names);
      }
    } else if (pattern instanceof Enclosed enclosed) {
      collect(enclosed.inner(), names);
    } else if (pattern instanceof Malformed malformed) {
      for (Pattern part : malformed.parts()) {
        collect(part, names);
      }
    }
  }
}
