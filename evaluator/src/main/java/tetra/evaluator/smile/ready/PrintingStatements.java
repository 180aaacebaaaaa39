package tetra.evaluator.smile.ready;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.schedule.PrintingNames;
import tetra.parser.model.Lexeme;
import tetra.parser.smile.syntax.SmileSpacing;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Statement;
import tetra.parser.smile.tree.Trees;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Tells which statements of a text may print. */
public final class PrintingStatements {
  private final Source source;
  private final @Nullable PrintingStatements file;
  private final PrintingNames names;

  /** Where the names that may print stand. */
  private final TreeSet<Integer> offsets = new TreeSet<>();

  /** The file is given for an expression that sees its names. */
  public PrintingStatements(Syntax syntax, @Nullable PrintingStatements file) {
    this.source = syntax.text().source();
    this.file = file;
    names = new PrintingNames(file == null ? null : file.names);
    if (syntax.text().text().contains("out") || (file != null && !file.offsets.isEmpty())) {
      List<Span> words =
          SmileSpacing.of(syntax, syntax.text().span()).stream()
              .filter(lexeme -> !lexeme.isComment())
              .map(Lexeme::span)
              .toList();
      defineNames(syntax, words);
      for (Span word : words) {
        if (names.contains(source.text(word))) {
          offsets.add(word.start());
        }
      }
    }
  }

  private void defineNames(Syntax syntax, List<Span> words) {
    for (Declaration declaration : syntax.declarations()) {
      if (declaration.entity() instanceof Entity.Transform transform) {
        define(source.text(transform.target().span()), declaration.span(), words);
      } else if (!(declaration.entity() instanceof Entity.NewType)) {
        declaration.names().forEach(name -> define(name.text(), declaration.span(), words));
      }
    }
    Deque<Expr> waiting = new ArrayDeque<>(Trees.roots(syntax.declarations()));
    Stream.ofNullable(syntax.expression()).forEach(waiting::add);
    for (Expr expr = waiting.poll(); expr != null; expr = waiting.poll()) {
      waiting.addAll(Trees.children(expr));
      if (expr instanceof Expr.Block block) {
        block.statements().forEach(statement -> defineLocalFunction(statement, words));
      }
    }
  }

  private void defineLocalFunction(Statement statement, List<Span> words) {
    if (statement instanceof Statement.Bind bind && bind.value() instanceof Expr.Func function) {
      bind.targets().stream()
          .map(Expr.Name::text)
          .filter(name -> !name.equals("return") && !name.equals("break"))
          .forEach(name -> define(name, function.span(), words));
    } else if (statement instanceof Statement.Declare declare
        && declare.value() instanceof Expr.Func function) {
      define(declare.name().text(), function.span(), words);
    }
  }

  private void define(String name, Span text, List<Span> words) {
    names.define(
        name, TextOrder.within(words, word -> word, text).stream().map(source::text).toList());
  }

  boolean isEmpty() {
    return offsets.isEmpty() && (file == null || file.isEmpty());
  }

  boolean mayPrint(Source within, Span statement) {
    Integer next = within == source ? offsets.ceiling(statement.start()) : null;
    return (next != null && next < statement.end())
        || (file != null && file.mayPrint(within, statement));
  }
}
