package tetra.parser.pifagor.resolve;

import java.util.Comparator;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** A top-level value of one program. */
public final class LinkedGlobal implements Global {
  public final LinkedFile file;
  public final TopLevelDefinition definition;

  /** Set once it and all that it needs are known to be free of errors. */
  volatile boolean sound;

  LinkedGlobal(LinkedFile file, TopLevelDefinition definition) {
    this.file = file;
    this.definition = definition;
  }

  @Override
  public String name() {
    return definition.targets().get(0).name();
  }

  @Override
  public Location location() {
    return source().at(definition.targets().get(0).span());
  }

  @Override
  public Source source() {
    return file.source();
  }

  @Override
  public Expr expression() {
    return definition.value();
  }

  @Override
  public Referent referentOf(Expr.Name name) {
    return file.namespace.referentOf(file.parsed.code, name);
  }

  @Override
  public List<Target> localsAt(int offset) {
    return file.parsed.code.targetsAt(offset);
  }

  @Override
  public boolean isBlocked() {
    return !sound && !Dependencies.blockingErrors(List.of(this)).isEmpty();
  }

  /** The values that its own text names. */
  List<LinkedGlobal> uses() {
    return Dependencies.named(
        TextOrder.within(file.parsed.code.mentions, Mention::span, definition.extent()),
        file.namespace);
  }

  /** The errors in its own text. */
  public List<Diagnostic> errors() {
    List<Diagnostic> all = file.errors();
    if (all.isEmpty()) {
      return all;
    }
    Span extent = definition.extent();
    List<Diagnostic> inside = TextOrder.within(all, error -> error.location().span(), extent);
    if (!inside.isEmpty() || !file.parsed.code.isDamagedAt(extent)) {
      return inside;
    }
    // The syntax error that damaged it was reported in an adjacent definition.
    return file.parsed.code.syntax.errors().reported().stream()
        .min(Comparator.comparingInt(error -> distance(extent, error.location().span().start())))
        .stream()
        .toList();
  }

  private static int distance(Span span, int offset) {
    return Math.max(span.start() - offset, offset - span.end());
  }

  @Override
  public String toString() {
    return name();
  }
}
