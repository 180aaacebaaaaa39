package tetra.parser.pifagor.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.builtin.HabitTable;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** An expression read against a program's top-level names. */
public final class LinkedSnippet implements Snippet, ResolvedExpression {
  private final ResolvedText fragment;
  private final Namespace namespace;
  private final Map<String, Object> given;
  private final List<Diagnostic> diagnostics;

  public LinkedSnippet(ResolvedText fragment, Namespace namespace, Map<String, Object> given) {
    this.given = given;
    this.fragment = fragment;
    this.namespace = namespace;
    diagnostics = NameChecker.checkExpression(fragment, namespace);
  }

  public List<LinkedGlobal> uses() {
    List<Mention> mentions = new ArrayList<>();
    for (Mention mention : fragment.mentions) {
      if (!given.containsKey(mention.text())) {
        mentions.add(mention);
      }
    }
    return Dependencies.named(mentions, namespace);
  }

  @Override
  public Location location() {
    return fragment.syntax.text();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return HabitTable.explain(diagnostics);
  }

  @Override
  public List<Diagnostic> blockingErrors() {
    List<Diagnostic> blockers = Diagnostic.only(Diagnostic.Severity.ERROR, diagnostics);
    blockers.addAll(Dependencies.blockingErrors(uses()));
    return HabitTable.explain(blockers);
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
    Object value = given.get(name.text());
    return value != null && fragment.localNamedBy(name) == null
        ? new Referent.Given(value)
        : namespace.referentOf(fragment, name);
  }

  @Override
  public List<Target> localsAt(int offset) {
    return fragment.targetsAt(offset);
  }
}
