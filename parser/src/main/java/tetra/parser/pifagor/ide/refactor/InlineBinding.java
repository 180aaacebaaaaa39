package tetra.parser.pifagor.ide.refactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.parser.message.Message;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.pifagor.resolve.Local;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Trees;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Replaces each use of the local name at the cursor by its expression, and drops the binding. */
public final class InlineBinding {
  /** This is offered at every move of the cursor, so its work and its reply must stay small. */
  private static final int MAX_USES = 200;

  private static final int MAX_CHARACTERS = 100_000;

  private InlineBinding() {}

  public static Optional<Refactoring> at(RefactoringContext file, Span selection) {
    Local local =
        TextOrder.at(file.code.mentions, Mention::span, selection.start())
            .filter(mention -> mention.span().encloses(selection))
            .map(Mention::local)
            .orElse(null);
    NodePath site = local == null ? null : file.pathTo(local.target.span()).orElse(null);
    if (local == null || site == null || !(site.node() instanceof Expr.Bind bind)) {
      return Optional.empty();
    }
    Expr value = bind.value();
    List<Mention> uses =
        file.mentionsIn(site.path().get(0).span()).stream()
            .filter(
                mention -> local.equals(mention.local()) && mention.kind() != Mention.Kind.BINDING)
            .toList();
    if (!canMove(file, site, bind, uses)) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(List.of(removal(file, site, bind)));
    for (Mention use : uses) {
      NodePath place = file.pathTo(use.span()).orElseThrow();
      boolean bare =
          !(value instanceof Expr.Apply apply)
              || place.takesApplication(apply.isPrefix(), apply.handler() != null);
      edits.add(file.replace(use.span(), bare ? file.text(value) : "[" + file.text(value) + "]"));
    }
    return file.offer(
        Refactoring.Kind.INLINE, Message.of("refactor.inline", local.target.name()), edits);
  }

  private static boolean canMove(
      RefactoringContext file, NodePath site, Expr.Bind bind, List<Mention> uses) {
    Expr value = bind.value();
    int copies = uses.size() + (site.isStatement() ? 0 : 1);
    // Two copies of a function or of a type are not equal, and each value of a type has only one.
    boolean hasIdentity = Trees.any(value, node -> true, Expr.Funcdef.class::isInstance);
    return !uses.isEmpty()
        && uses.size() <= MAX_USES
        && (long) copies * value.span().length() <= MAX_CHARACTERS
        && !(hasIdentity && copies > 1)
        && !RefactoringContext.binds(value)
        && file.commentsIn(bind.span()) == file.commentsIn(value.span())
        && !file.mayPrint(value.span())
        && uses.stream()
            .allMatch(
                use ->
                    !value.span().encloses(use.span())
                        && file.meansTheSameAt(value, use.span().start()));
  }

  /** A binding inside an expression has a value there, which stays. */
  private static Edit removal(RefactoringContext file, NodePath site, Expr.Bind bind) {
    if (!site.isStatement()) {
      return file.replace(bind.span(), file.text(bind.value()));
    }
    int end = file.afterSpace(bind.span().end());
    if (file.source.text().startsWith(";", end)) {
      end = file.afterSpace(end + 1);
    }
    return new Edit(file.source.at(new Span(bind.span().start(), end)), "");
  }
}
