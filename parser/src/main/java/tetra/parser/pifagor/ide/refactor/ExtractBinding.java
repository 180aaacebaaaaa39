package tetra.parser.pifagor.ide.refactor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;

/** Gives the selected expression a name, in a statement before the one that it is in. */
public final class ExtractBinding {
  private static final String NAME = "part";

  private ExtractBinding() {}

  public static Optional<Refactoring> at(RefactoringContext file, Span selection) {
    NodePath site = file.pathTo(selection).orElse(null);
    if (site == null
        || !site.node().span().equals(selection)
        || RefactoringContext.binds(site.node())) {
      return Optional.empty();
    }
    NodePath host = hostOf(site);
    if (host == null || (site.isStatement() && host.equals(site))) {
      return Optional.empty();
    }
    Expr value = site.node();
    Span hostSpan = host.node().span();
    Span overtaken = new Span(hostSpan.start(), selection.start());
    if (!file.meansTheSameAt(value, hostSpan.start())
        || (file.mayPrint(selection) && file.mayPrint(overtaken))
        || (!host.isStatement() && RefactoringContext.binds(host.node()))) {
      return Optional.empty();
    }
    String name = freshName(file, site.path().get(0));
    String binding = name + " << " + file.text(value) + ";";
    String rest =
        Edit.applied(file.source.at(hostSpan), List.of(file.replace(selection, name))).strip();
    String text =
        host.isStatement()
            ? binding + separator(file, hostSpan.start()) + rest
            : "block { " + binding + " " + rest + " >> break }";
    return file.offer(
        Refactoring.Kind.EXTRACT,
        Message.of("refactor.extract", name),
        List.of(file.replace(hostSpan, text)));
  }

  /**
   * The statement, or else the item of a delayed list or the handler, that the node is in. Moved
   * out of the last two, it would be computed even when nothing needs it.
   */
  private static @Nullable NodePath hostOf(NodePath start) {
    for (NodePath site = start; site != null; site = site.parent()) {
      Expr parent = site.parentNode();
      boolean isHandler =
          parent instanceof Expr.Apply apply
              && apply.handler() != null
              && apply.handler().span().equals(site.node().span());
      if (site.isStatement()
          || isHandler
          || (parent != null && RefactoringContext.isDelayed(parent))) {
        return site;
      }
    }
    return null;
  }

  private static String separator(RefactoringContext file, int statement) {
    int lineStart = statement - file.source.lines().columnOf(statement);
    return file.afterSpace(lineStart) == statement ? file.newLineAt(statement) : " ";
  }

  private static String freshName(RefactoringContext file, Expr definition) {
    Set<String> taken = new HashSet<>(file.file.namespace.entries.keySet());
    file.mentionsIn(definition.span()).forEach(mention -> taken.add(mention.text()));
    String name = NAME;
    for (int number = 2; taken.contains(name); number++) {
      name = NAME + number;
    }
    return name;
  }
}
