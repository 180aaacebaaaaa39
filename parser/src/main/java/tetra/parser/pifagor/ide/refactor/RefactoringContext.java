package tetra.parser.pifagor.ide.refactor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import tetra.parser.message.Message;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.resolve.Dependencies;
import tetra.parser.pifagor.resolve.LinkedFile;
import tetra.parser.pifagor.resolve.LinkedGlobal;
import tetra.parser.pifagor.resolve.Local;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Trees;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** What Pifagor's refactorings ask about a file, and the check that each of them passes. */
public final class RefactoringContext {
  private static final String WORD_MARKS = "_.\"'";
  private static final String SIGN_MARKS = "+-*/%=<>|#?!";

  final LinkedFile file;
  final ResolvedText code;
  final Source source;

  public RefactoringContext(LinkedFile file) {
    this.file = file;
    code = file.parsed.code;
    source = file.source();
  }

  /** The innermost node around a span; none in a definition with a syntax error. */
  Optional<NodePath> pathTo(Span span) {
    List<Expr> path = Trees.around(code.syntax.elements(), span);
    return path.isEmpty() || code.isDamagedAt(span)
        ? Optional.empty()
        : Optional.of(new NodePath(path));
  }

  String text(Expr node) {
    return source.text(node.span());
  }

  List<Mention> mentionsIn(Span span) {
    return TextOrder.within(code.mentions, Mention::span, span);
  }

  int commentsIn(Span span) {
    return TextOrder.within(code.syntax.comments(), comment -> comment, span).size();
  }

  /** Whether it binds a name or a result in the scope around it, which ties it to its place. */
  static boolean binds(Expr node) {
    return Trees.any(
        node,
        inner ->
            !(inner instanceof Expr.Funcdef || inner instanceof Expr.Block || isDelayed(inner)),
        inner -> inner instanceof Expr.Bind || inner instanceof Expr.Exit);
  }

  static boolean isDelayed(Expr node) {
    return node instanceof Expr.Brackets list && list.kind() == ListKind.DELAYED;
  }

  /** Whether every name that the node takes from outside means the same at another offset. */
  boolean meansTheSameAt(Expr node, int offset) {
    Map<String, Local> visible = new HashMap<>();
    code.localsAt(offset).forEach(local -> visible.putIfAbsent(local.target.name(), local));
    for (Mention mention : mentionsIn(node.span())) {
      Local local = mention.local();
      boolean own = local != null && node.span().encloses(local.target.span());
      if (!own && !Objects.equals(local, visible.get(mention.text()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the names in a span lead to {@code out}, which makes the order of evaluation visible.
   */
  boolean mayPrint(Span span) {
    Set<Local> seen = new HashSet<>();
    List<Mention> reached = new ArrayList<>(mentionsIn(span));
    for (int i = 0; i < reached.size(); i++) {
      Local local = reached.get(i).local();
      if (local != null && seen.add(local)) {
        reached.addAll(mentionsIn(local.extent));
      }
    }
    for (LinkedGlobal global : Dependencies.closure(Dependencies.named(reached, file.namespace))) {
      reached.addAll(
          TextOrder.within(
              global.file.parsed.code.mentions, Mention::span, global.definition.extent()));
    }
    return reached.stream()
        .anyMatch(mention -> mention.isFree() && Spellings.isEffect(mention.text()));
  }

  /** A line end and the indentation of the line at an offset. */
  String newLineAt(int offset) {
    int start = offset - source.lines().columnOf(offset);
    int end = start;
    while (end < offset && isSpace(source.text().charAt(end))) {
      end++;
    }
    return source.lineEndAt(offset) + source.text().substring(start, end);
  }

  public Span trimmed(Span span) {
    int start = afterSpace(span.start());
    int end = span.end();
    while (end > start && isSpace(source.text().charAt(end - 1))) {
      end--;
    }
    return start < end ? new Span(start, end) : Span.at(span.start());
  }

  int afterSpace(int offset) {
    int end = offset;
    while (end < source.text().length() && isSpace(source.text().charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Replaces code, with a space on a side where it would run into its neighbour. */
  Edit replace(Span span, String replacement) {
    String text = source.text();
    boolean left = span.start() > 0 && fuse(text.charAt(span.start() - 1), replacement.charAt(0));
    boolean right =
        span.end() < text.length()
            && fuse(replacement.charAt(replacement.length() - 1), text.charAt(span.end()));
    return new Edit(source.at(span), (left ? " " : "") + replacement + (right ? " " : ""));
  }

  private static boolean fuse(char left, char right) {
    return (isWordPart(left) && isWordPart(right))
        || (SIGN_MARKS.indexOf(left) >= 0 && SIGN_MARKS.indexOf(right) >= 0);
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || WORD_MARKS.indexOf(c) >= 0;
  }

  /**
   * Offers edits inside one definition, unless the result would have errors. The adjacent
   * definitions are parsed too, since with no semicolon between them one could run into the other.
   */
  Optional<Refactoring> offer(Refactoring.Kind kind, Message title, List<Edit> edits) {
    List<Edit> ordered =
        edits.stream()
            .sorted(Comparator.comparingInt(edit -> edit.location().span().start()))
            .toList();
    List<Expr> elements = code.syntax.elements();
    int index =
        TextOrder.firstFrom(elements, Expr::span, ordered.get(0).location().span().start() + 1) - 1;
    List<Expr> nearby =
        elements.subList(Math.max(0, index - 1), Math.min(elements.size(), index + 2)).stream()
            .filter(element -> !code.isDamagedAt(element.span()))
            .toList();
    Span part = nearby.get(0).span().union(nearby.get(nearby.size() - 1).span());
    ResolvedText after =
        ResolvedText.ofFile(
            Source.withoutFile(source.name(), Edit.applied(source.at(part), ordered)));
    boolean sound =
        after.syntax.errors().reported().isEmpty()
            && after.syntax.elements().size() == nearby.size();
    return sound ? Optional.of(new Refactoring(kind, title, ordered)) : Optional.empty();
  }
}
