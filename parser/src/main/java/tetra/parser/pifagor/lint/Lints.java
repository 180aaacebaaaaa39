package tetra.parser.pifagor.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.resolve.GlobalName;
import tetra.parser.pifagor.resolve.LinkedFile;
import tetra.parser.pifagor.resolve.LinkedGlobal;
import tetra.parser.pifagor.resolve.Local;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.resolve.PifagorFile;
import tetra.parser.pifagor.resolve.ResolvedText;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.syntax.CheckedItems;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** The warnings about a file, for the editor and {@code tetra check}. A run spends no time here. */
public final class Lints implements KnownNames {
  private final ResolvedText code;

  /**
   * Where locals are named, and which. Every name is looked up, and an array is quick to search.
   */
  private final int[] starts;

  private final List<Target> localMentions;

  private Lints(ResolvedText code) {
    this.code = code;
    localMentions = new ArrayList<>();
    starts = new int[code.mentions.size()];
    for (Mention mention : code.mentions) {
      Local local = mention.local();
      if (local != null) {
        starts[localMentions.size()] = mention.span().start();
        localMentions.add(local.target);
      }
    }
  }

  private List<Diagnostic> ofText(PifagorFile file) {
    List<Expr.Bind> definitions = new ArrayList<>();
    List<CheckedItems.Item> items = new ArrayList<>();
    for (Expr element : code.syntax.elements()) {
      if (element instanceof Expr.Bind bind && !code.syntax.errors().hasErrorIn(bind.span())) {
        definitions.add(bind);
        items.add(new CheckedItems.Item(bind.span(), namesOf(bind), false));
      }
    }
    String text = code.source().text();
    CheckedItems earlier = file.lastLinted;
    Map<Span, CheckedItems.Checked> settled =
        earlier == null ? Map.of() : earlier.settledAmong(items, text, hasEffects());
    List<Span> culprits = new ArrayList<>();
    List<Diagnostic> found =
        ShapeInference.check(code.source(), definitions, this, settled.keySet(), culprits);
    TextOrder.sort(culprits, span -> span);
    List<CheckedItems.Checked> checked = new ArrayList<>();
    for (CheckedItems.Item item : items) {
      CheckedItems.Checked known = settled.get(item.span());
      checked.add(
          known != null
              ? known
              : new CheckedItems.Checked(
                  item,
                  freeNamesIn(item.span()),
                  TextOrder.within(culprits, span -> span, item.span()).isEmpty()));
    }
    file.lastLinted = new CheckedItems(text, hasEffects(), checked);
    addUnused(found);
    return found;
  }

  private static List<String> namesOf(Expr.Bind definition) {
    List<String> names = new ArrayList<>(1);
    for (Expr link = definition; link instanceof Expr.Bind bind; link = bind.value()) {
      names.add(bind.target().name());
    }
    return names;
  }

  private List<String> freeNamesIn(Span span) {
    List<String> names = new ArrayList<>();
    for (Mention mention : TextOrder.within(code.mentions, Mention::span, span)) {
      if (mention.isFree()) {
        names.add(mention.text());
      }
    }
    return names;
  }

  /** There are none in a definition that has an error, which may be their only cause. */
  public static List<Diagnostic> of(LinkedFile file) {
    List<Diagnostic> found = new Lints(file.parsed.code).ofText(file.parsed);
    for (LinkedGlobal global : file.globals) {
      for (Target target : global.definition.targets()) {
        if (target.rank() != null) {
          addEqualRank(new GlobalName.Member(global, target), found);
        }
      }
    }
    found.addAll(AsyncLists.hints(file));
    if (!file.errors().isEmpty()) {
      found.removeIf(lint -> hasErrorsAround(lint.location().span(), file));
    }
    return found;
  }

  private static boolean hasErrorsAround(Span span, LinkedFile file) {
    ResolvedText code = file.parsed.code;
    Span extent = code.elementAt(span).map(Expr::span).orElse(span);
    return code.isDamagedAt(span)
        || !TextOrder.within(file.errors(), error -> error.location().span(), extent).isEmpty();
  }

  private static void addEqualRank(GlobalName.Member overload, List<Diagnostic> found) {
    GlobalName entry = overload.global().file.namespace.entries.get(overload.target().name());
    GlobalName.Member first = entry == null ? overload : entry.firstOfRank(overload);
    if (!first.equals(overload)) {
      Message message = Message.of("pifagor-lint.equal-ranks", overload.target().name());
      found.add(
          Diagnostic.warning(Diagnostic.Kind.LINT, overload.location(), message)
              .withRelated(first.location(), Message.of("pifagor-lint.related.same-rank")));
    }
  }

  private void addUnused(List<Diagnostic> found) {
    for (Local local : code.locals) {
      String name = local.target.name();
      if (!local.used && local.role != Role.PARAMETER && !name.startsWith("_")) {
        Location place = code.source().at(local.target.span());
        found.add(
            Diagnostic.warning(
                Diagnostic.Kind.LINT, place, Message.of("pifagor-lint.unused", name)));
      }
    }
  }

  @Override
  public @Nullable Target local(Expr.Name name) {
    int index = Arrays.binarySearch(starts, 0, localMentions.size(), name.span().start());
    return index < 0 ? null : localMentions.get(index);
  }

  @Override
  public @Nullable Builtin reserved(Expr.Name name) {
    return Spellings.isReserved(name.text()) ? Spellings.builtin(name.text()) : null;
  }

  /** If the file prints or reads anywhere, a call of any of its functions counts as printing. */
  @Override
  public boolean mayPrint(Expr expression) {
    if (!hasEffects()) {
      return false;
    }
    for (Mention mention : TextOrder.within(code.mentions, Mention::span, expression.span())) {
      if (mention.isFree() || (mention.local() != null && mention.local().role == Role.FUNCTION)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasEffects() {
    return code.free.containsKey(Builtin.OUT.spelling())
        || code.free.containsKey(LibraryName.IO_LINE.spelling());
  }
}
