package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.comment.Comments;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CodeBefore;
import tetra.parser.model.Lexeme;
import tetra.parser.model.NewName;
import tetra.parser.model.ParsedFile;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.syntax.NewNames;
import tetra.parser.smile.syntax.SmileSpacing;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Trees;
import tetra.parser.syntax.CheckedItems;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** A parsed file. It is a program of its own, so its types too follow from its text alone. */
public final class SmileFile implements ParsedFile {
  public final Syntax syntax;
  public final Comments comments;
  public final ScheduleComments schedule;

  /** Checked on demand, since some requests need only the syntax. */
  public final Lazy<CheckedFile> checked;

  private volatile @Nullable CheckedItems lastChecked;

  /** Known once the file is checked. */
  private volatile Map<Span, CheckedItems.Checked> settled = Map.of();

  public SmileFile(Source source) {
    this(Syntax.ofFile(source), null);
  }

  private SmileFile(Syntax parsed, @Nullable CheckedItems earlier) {
    Source source = parsed.text().source();
    syntax = parsed;
    comments = new Comments(source, parsed.comments(), "//", "\"'");
    schedule = new ScheduleComments(source, parsed.comments());
    lastChecked = earlier;
    checked = new Lazy<>(this::check);
  }

  private CheckedFile check() {
    CheckedItems earlier = lastChecked;
    settled =
        earlier == null ? Map.of() : earlier.settledAmong(items(), source().text(), lintMode());
    return CheckedFile.of(syntax, schedule.warnings(), settled.keySet());
  }

  /** Takes what the lints found in the declarations that are not settled, for later versions. */
  public void linted(List<Diagnostic> lints) {
    CheckedFile file = checked.get();
    if (file.nearsTypeLimit()) {
      lastChecked = null;
      return;
    }
    List<Diagnostic> sorted = TextOrder.sortDiagnostics(new ArrayList<>(lints));
    Iterator<Findings> unsettled = file.unsettledFindings().iterator();
    List<CheckedItems.Checked> all = new ArrayList<>();
    for (CheckedItems.Item item : items()) {
      CheckedItems.Checked known = settled.get(item.span());
      if (known == null) {
        Findings found = unsettled.next();
        boolean passed =
            found.isComplete()
                && found.diagnostics.isEmpty()
                && TextOrder.within(sorted, lint -> lint.location().span(), item.span()).isEmpty();
        known = new CheckedItems.Checked(item, found.freeNames(), passed);
      }
      all.add(known);
    }
    lastChecked = new CheckedItems(source().text(), lintMode(), all);
  }

  private List<CheckedItems.Item> items() {
    List<CheckedItems.Item> items = new ArrayList<>();
    for (Declaration declaration : syntax.declarations()) {
      List<String> names = new ArrayList<>(1);
      declaration.names().forEach(name -> names.add(name.text()));
      if (declaration.entity() instanceof Entity.Transform) {
        names.add(CheckedItems.ANY_NAME);
      }
      items.add(new CheckedItems.Item(declaration.span(), names, syntax.isDamaged(declaration)));
    }
    return items;
  }

  private List<Boolean> lintMode() {
    return List.of(schedule.isPresent(), ScheduleComments.scheduleOf(List.of(schedule)).isText());
  }

  @Override
  public Source source() {
    return syntax.text().source();
  }

  @Override
  public SmileFile reparse(Source edited) {
    return new SmileFile(syntax.reread(edited), lastChecked);
  }

  @Override
  public List<Diagnostic> syntaxErrors() {
    return syntax.errors().reported();
  }

  @Override
  public List<Lexeme> lexemes() {
    return SmileSpacing.of(syntax, syntax.text().span());
  }

  @Override
  public List<Lexeme> lexemesAround(int offset) {
    return SmileSpacing.of(syntax, syntax.itemsAround(offset));
  }

  @Override
  public Optional<NewName> newNameAfter(CodeBefore code) {
    return NewNames.after(code);
  }

  @Override
  public List<Span> nodesAt(int offset) {
    return TextOrder.around(
            Trees.roots(syntax.declarations()), Trees::children, Expr::span, Span.at(offset))
        .stream()
        .map(Expr::span)
        .toList();
  }
}
