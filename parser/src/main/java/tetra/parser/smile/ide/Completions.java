package tetra.parser.smile.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.smile.builtin.PredefinedTable;
import tetra.parser.smile.builtin.SyntaxWordTable;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.type.Type;
import tetra.parser.util.Lazy;

/** What may be written in a file's code. The functions that accept the data at hand come first. */
final class Completions {
  private static final List<String> KEYWORDS =
      List.of("return", "func", "block", "break", "transform", "any", "const");

  private final CheckedFile checked;
  private final Symbols symbols;
  private final Lazy<List<Offer>> visibleEverywhere = new Lazy<>(this::topLevelOffers);

  /** A name with its type as a value. */
  private record Offer(Symbol symbol, Type type) {}

  Completions(CheckedFile checked, Symbols symbols) {
    this.checked = checked;
    this.symbols = symbols;
  }

  /** The cursor is absent if the place lies between declarations. */
  List<Symbol> at(Optional<Cursor> cursor) {
    Optional<List<String>> members = cursor.flatMap(Cursor::members);
    if (members.isPresent()) {
      return members.get().stream()
          .map(
              name ->
                  Objects.requireNonNullElse(
                      symbols.member(name), new Symbol(name, Role.FIELD, List.of(), null)))
          .toList();
    }
    Map<String, Offer> offers = new LinkedHashMap<>();
    for (Local local : cursor.map(Cursor::locals).orElse(List.of())) {
      offers.putIfAbsent(
          local.variable.name(), new Offer(symbols.of(local), local.variable.type()));
    }
    visibleEverywhere.get().forEach(offer -> offers.putIfAbsent(offer.symbol.name(), offer));
    Predicate<Type> accepts =
        cursor
            .flatMap(Cursor::awaitingFunction)
            .filter(data -> data != Type.UNKNOWN)
            .map(checked::acceptors)
            .orElse(function -> false);
    List<Symbol> accepting = new ArrayList<>();
    List<Symbol> others = new ArrayList<>();
    for (Offer offer : offers.values()) {
      (accepts.test(offer.type) ? accepting : others).add(offer.symbol);
    }
    accepting.addAll(others);
    return Collections.unmodifiableList(accepting);
  }

  private List<Offer> topLevelOffers() {
    List<Offer> all = new ArrayList<>();
    for (Global global : checked.globals()) {
      all.add(new Offer(symbols.of(global), checked.typeOfName(global.name)));
    }
    for (String keyword : KEYWORDS) {
      all.add(new Offer(SyntaxWordTable.WORDS.symbol(keyword), Type.UNKNOWN));
    }
    for (Symbol symbol : PredefinedTable.writable()) {
      all.add(
          new Offer(
              symbol,
              symbol.role() == Role.CONSTANT || symbol.role() == Role.PARAMETER
                  ? Type.UNKNOWN
                  : checked.typeOfName(symbol.name())));
    }
    return all;
  }
}
