package tetra.parser.pifagor.builtin;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the predefined things are written. */
public final class Spellings {
  public static final String NIL = "nil";
  public static final List<String> KEYWORDS =
      List.of("return", "funcdef", "block", "break", "else", "typedef", "const", "prefunc");
  private static final Set<Builtin> REBINDABLE =
      Set.of(
          Builtin.IN,
          Builtin.VALUE,
          Builtin.OUT,
          Builtin.ASYNC,
          Builtin.FUNC_TYPE,
          Builtin.SPEC_TYPE,
          Builtin.MAX_INTEGER,
          Builtin.MIN_INTEGER);
  private static final Map<String, Builtin> BUILTINS = index();

  private Spellings() {}

  private static Map<String, Builtin> index() {
    Map<String, Builtin> all = new HashMap<>();
    for (Builtin builtin : Builtin.values()) {
      all.put(builtin.spelling(), builtin);
    }
    all.put("<>", Builtin.NOT_EQUAL);
    all.put("=>", Builtin.GREATER_OR_EQUAL);
    return Collections.unmodifiableMap(all);
  }

  public static @Nullable Builtin builtin(String text) {
    return BUILTINS.get(text);
  }

  /** Whether a program may not bind the name. */
  public static boolean isReserved(String text) {
    Builtin builtin = builtin(text);
    return builtin == null ? text.equals(NIL) : !REBINDABLE.contains(builtin);
  }

  /** Whether the name is that of an effect: printing, or reading a line. */
  public static boolean isEffect(String text) {
    return text.equals(Builtin.OUT.spelling()) || text.equals(LibraryName.IO_LINE.spelling());
  }

  /** Whether it is written as a word, not as a sign. */
  public static boolean isWord(Builtin builtin) {
    return Character.isLetter(builtin.spelling().charAt(0));
  }
}
