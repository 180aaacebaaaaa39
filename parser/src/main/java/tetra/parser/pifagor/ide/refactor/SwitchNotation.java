package tetra.parser.pifagor.ide.refactor;

import java.util.List;
import java.util.Optional;
import tetra.parser.message.Message;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Trees;
import tetra.parser.text.Span;

/** Switches the application at the cursor between {@code x:f} and {@code f^x}. */
public final class SwitchNotation {
  private SwitchNotation() {}

  public static Optional<Refactoring> at(RefactoringContext file, Span selection) {
    NodePath site = file.pathTo(selection).orElse(null);
    while (site != null && !(site.node() instanceof Expr.Apply)) {
      site = site.isStatement() ? null : site.parent();
    }
    return site == null ? Optional.empty() : switched(file, site, (Expr.Apply) site.node());
  }

  private static Optional<Refactoring> switched(
      RefactoringContext file, NodePath site, Expr.Apply apply) {
    Expr argument = apply.argument();
    Expr function = apply.function();
    Span operands = argument.span().union(function.span());
    boolean toPrefix = !apply.isPrefix();
    boolean handled = apply.handler() != null;
    if (file.commentsIn(operands)
            > file.commentsIn(argument.span()) + file.commentsIn(function.span())
        || RefactoringContext.binds(argument)
        || (RefactoringContext.binds(function) && !(function instanceof Expr.Exit))
        || (printsItself(file, argument) && printsItself(file, function))) {
      return Optional.empty();
    }
    String text =
        toPrefix
            ? term(file, function) + "^" + afterCaret(file, argument, handled)
            : file.text(ungrouped(file, argument)) + ":" + file.text(function);
    text += file.source.text(new Span(operands.end(), apply.span().end()));
    NodePath place = site;
    NodePath group = site.parent();
    if (group != null
        && !ungrouped(file, group.node()).span().equals(group.node().span())
        && group.parentNode() instanceof Expr.Apply
        && group.takesApplication(toPrefix, handled)) {
      place = group;
    }
    return file.offer(
        Refactoring.Kind.REWRITE,
        Message.of(toPrefix ? "refactor.notation.prefix" : "refactor.notation.postfix"),
        List.of(
            file.replace(
                place.node().span(),
                place.takesApplication(toPrefix, handled) ? text : "[" + text + "]")));
  }

  /** A name prints nothing until it is applied, which comes after both operands either way. */
  private static boolean printsItself(RefactoringContext file, Expr operand) {
    return Trees.any(operand, node -> !(node instanceof Expr.Funcdef), Expr.Apply.class::isInstance)
        && file.mayPrint(operand.span());
  }

  private static String term(RefactoringContext file, Expr node) {
    return node instanceof Expr.Apply ? "[" + file.text(node) + "]" : file.text(node);
  }

  private static String afterCaret(RefactoringContext file, Expr argument, boolean handled) {
    boolean chains =
        argument instanceof Expr.Apply inner && inner.isPrefix() && inner.handler() == null;
    return chains && !handled ? file.text(argument) : term(file, argument);
  }

  /** The application in square brackets that only group it; any other node stays. */
  private static Expr ungrouped(RefactoringContext file, Expr node) {
    return node instanceof Expr.Brackets list
            && list.kind() == ListKind.PARALLEL
            && list.items().size() == 1
            && list.items().get(0) instanceof Expr.Apply inner
            && file.commentsIn(node.span()) == file.commentsIn(inner.span())
        ? inner
        : node;
  }
}
