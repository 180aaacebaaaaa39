package tetra.parser.pifagor.ide.refactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.pifagor.resolve.GlobalName;
import tetra.parser.pifagor.resolve.TopLevelDefinition;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Edit;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;

/** Adds an overload that ranks after all others, below the function whose name is at the cursor. */
public final class AddOverload {
  private AddOverload() {}

  public static Optional<Refactoring> at(RefactoringContext file, Span selection) {
    if (!(file.pathTo(selection).map(site -> site.path().get(0)).orElse(null)
        instanceof Expr.Bind bind)) {
      return Optional.empty();
    }
    TopLevelDefinition definition = TopLevelDefinition.of(bind);
    if (definition.role() != Role.FUNCTION
        || !(definition.value() instanceof Expr.Funcdef function)) {
      return Optional.empty();
    }
    return definition.targets().stream()
        .filter(target -> withRank(file, target).encloses(selection))
        .findFirst()
        .flatMap(target -> after(file, definition.extent(), target, function));
  }

  private static Span withRank(RefactoringContext file, Target target) {
    int end = target.span().end();
    return new Span(
        target.span().start(),
        target.rank() == null ? end : file.source.text().indexOf(']', end) + 1);
  }

  private static Optional<Refactoring> after(
      RefactoringContext file, Span extent, Target target, Expr.Funcdef function) {
    GlobalName entry = file.file.namespace.entries.get(target.name());
    if (entry == null || entry.members.stream().anyMatch(entry::clashes)) {
      return Optional.empty();
    }
    double highest =
        entry.members.stream()
            .mapToDouble(member -> Objects.requireNonNullElse(member.target().rank(), 1.0))
            .max()
            .orElseThrow();
    if (Math.abs(highest) >= Integer.MAX_VALUE) {
      return Optional.empty();
    }
    String name = target.name() + "[" + ((int) Math.floor(highest) + 1) + "]";
    List<Edit> edits = new ArrayList<>();
    if (target.rank() == null) {
      edits.add(new Edit(file.source.at(Span.at(target.span().end())), "[1]"));
    }
    int place = endOfStatement(file, extent.end());
    Target parameter = function.parameter();
    String header = name + " << funcdef " + (parameter == null ? "" : parameter.name() + " ");
    String closing = file.source.text().startsWith(";", extent.end()) ? "};" : "}";
    String text =
        String.join(file.source.lineEndAt(place), "", "", header + "{", "  . >> return", closing);
    edits.add(new Edit(file.source.at(Span.at(place)), text));
    return Optional.of(
        new Refactoring(Refactoring.Kind.REWRITE, Message.of("refactor.overload", name), edits));
  }

  /** After the semicolon and the comment that follow a definition on its last line. */
  private static int endOfStatement(RefactoringContext file, int end) {
    int place = file.source.text().startsWith(";", end) ? end + 1 : end;
    int next = file.afterSpace(place);
    Lines lines = file.source.lines();
    boolean comment =
        lines.lineOf(next) == lines.lineOf(place) && file.source.text().startsWith("//", next);
    return comment ? lines.span(lines.lineOf(place)).end() : place;
  }
}
