package tetra.parser.u.builtin;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tetra.parser.model.Predefined;
import tetra.parser.model.PredefinedBuilder;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;

/** Describes the built-ins and constants to users. A run never loads this class. */
public final class PredefinedTable {
  private static final String AREA = "u-doc";
  private static final Map<String, Symbol> SYMBOLS = describeAll();

  private PredefinedTable() {}

  public static List<Predefined> all() {
    return SYMBOLS.values().stream()
        .map(symbol -> Objects.requireNonNull(symbol.predefined()))
        .toList();
  }

  /** The built-in or constant with that spelling, if there is one. */
  public static Optional<Symbol> symbol(String spelling) {
    return Optional.ofNullable(SYMBOLS.get(spelling));
  }

  public static Collection<Symbol> symbols() {
    return SYMBOLS.values();
  }

  private static Map<String, Symbol> describeAll() {
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    for (Builtin builtin : Builtin.values()) {
      symbols.put(builtin.spelling(), Symbol.of(describe(builtin)));
    }
    for (Constant constant : Constant.values()) {
      PredefinedBuilder row =
          new PredefinedBuilder(
              AREA, constant.spelling(), Role.CONSTANT, "constant." + key(constant));
      symbols.put(constant.spelling(), Symbol.of(BuiltinExamples.add(constant, row).build()));
    }
    return Collections.unmodifiableMap(symbols);
  }

  private static Predefined describe(Builtin builtin) {
    PredefinedBuilder row =
        new PredefinedBuilder(
            AREA,
            builtin.spelling(),
            builtin.isWord() ? Role.FUNCTION : Role.OPERATOR,
            key(builtin));
    int number = 1;
    for (Form form : Form.of(builtin)) {
      row.form(
          form.signature(),
          key(builtin) + "." + number++,
          form.parameters().toArray(String[]::new));
    }
    return BuiltinExamples.add(builtin, row).build();
  }

  private static String key(Enum<?> entry) {
    return entry.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
