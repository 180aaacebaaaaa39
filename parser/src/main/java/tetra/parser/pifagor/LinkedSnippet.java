package tetra.parser.pifagor;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** An expression read against a program's top-level names. */
final class LinkedSnippet implements Snippet, Resolved {
  private final Fragment fragment;
  private final Namespace namespace;
  private final List<Diagnostic> diagnostics;

  LinkedSnippet(Fragment fragment, Namespace namespace) {
    this.fragment = fragment;
    this.namespace = namespace;
    diagnostics = NameChecker.checkExpression(fragment, namespace);
  }

  List<LinkedGlobal> uses() {
    return Needs.named(fragment.mentions, namespace);
  }

  @Override
  public Location location() {
    return fragment.syntax.text();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public List<Diagnostic> blockers() {
    List<Diagnostic> blockers = NameChecker.errorsAmong(diagnostics);
    blockers.addAll(Needs.blockers(uses()));
    return List.copyOf(blockers);
  }

  @Override
  public Source source() {
    return fragment.source();
  }

  @Override
  public Expr expression() {
    return fragment.syntax.elements().get(0);
  }

  @Override
  public Referent referentOf(Expr.Name name) {
    return namespace.referentOf(fragment, name);
  }
}
