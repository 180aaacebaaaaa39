package tetra.parser.refal.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.CallTarget;

/** The standard built-ins, by number, and then the metafunctions. */
public enum Builtin implements CallTarget {
  MU(1, "Mu"),
  ADD(2, "Add"),
  ARG(3, "Arg", Effect.WORLD),
  BR(4, "Br", Effect.STORE),
  CARD(5, "Card", Effect.WORLD),
  CHR(6, "Chr"),
  CP(7, "Cp", Effect.STORE),
  DG(8, "Dg", Effect.STORE),
  DGALL(9, "Dgall", Effect.STORE),
  DIV(10, "Div"),
  DIVMOD(11, "Divmod"),
  EXPLODE(12, "Explode"),
  FIRST(13, "First"),
  GET(14, "Get", Effect.WORLD),
  IMPLODE(15, "Implode"),
  LAST(16, "Last"),
  LENW(17, "Lenw"),
  LOWER(18, "Lower"),
  MOD(19, "Mod"),
  MUL(20, "Mul"),
  NUMB(21, "Numb"),
  OPEN(22, "Open", Effect.WORLD),
  ORD(23, "Ord"),
  PRINT(24, "Print", Effect.OUTPUT),
  PROUT(25, "Prout", Effect.OUTPUT),
  PUT(26, "Put", Effect.OUTPUT),
  PUTOUT(27, "Putout", Effect.OUTPUT),
  RP(28, "Rp", Effect.STORE),
  STEP(29, "Step"),
  SUB(30, "Sub"),
  SYMB(31, "Symb"),
  TIME(32, "Time", Effect.WORLD),
  TYPE(33, "Type"),
  UPPER(34, "Upper"),
  SYSFUN(35, "Sysfun", Effect.WORLD),
  FREEZE(45, "Freeze"),
  FREEZER(46, "Freezer"),
  DN(47, "Dn"),
  UP(48, "Up"),
  EV_MET(49, "Ev-met"),
  RESIDUE(50, "Residue"),
  GET_ENV(51, "GetEnv", Effect.WORLD),
  SYSTEM(52, "System", Effect.WORLD),
  EXIT(53, "Exit", Effect.WORLD),
  CLOSE(54, "Close", Effect.WORLD),
  EXIST_FILE(55, "ExistFile", Effect.WORLD),
  GET_CURRENT_DIRECTORY(56, "GetCurrentDirectory", Effect.WORLD),
  REMOVE_FILE(57, "RemoveFile", Effect.WORLD),
  IMPLODE_EXT(58, "Implode_Ext"),
  EXPLODE_EXT(59, "Explode_Ext"),
  TIME_ELAPSED(60, "TimeElapsed", Effect.WORLD),
  COMPARE(61, "Compare"),
  DE_SYSFUN(62, "DeSysfun", Effect.WORLD),
  XML_PARSE(63, "XMLParse"),
  RANDOM(64, "Random", Effect.WORLD),
  RANDOM_DIGIT(65, "RandomDigit", Effect.WORLD),
  WRITE(66, "Write", Effect.OUTPUT),
  LIST_OF_BUILTIN(67, "ListOfBuiltin"),
  SIZE_OF(68, "SizeOf"),
  GET_PID(69, "GetPID", Effect.WORLD),
  GET_PPID(71, "GetPPID", Effect.WORLD),
  BURY(Effect.STORE, "ЗК"),
  DIG(Effect.STORE, "ВК"),
  MEMORY(Effect.CODE, "ПАМЯТЬ", "Memory"),
  ADD_SENTENCES(Effect.CODE, "ЗАПИСЬ", "AddSentences"),
  DEFINE_FUNCTIONS(Effect.CODE, "ОПРФ", "DefineFunctions"),
  REMOVE_FUNCTIONS(Effect.CODE, "УБРФ", "RemoveFunctions"),
  RELOAD(Effect.CODE, "ПЕРЕГРУЗКА", "Reload"),
  SELECT_FUNCTIONS(Effect.NONE, "ОПИСФ", "SelectFunctions"),
  METACODE(Effect.NONE, "МЕТАКОД", "Metacode"),
  SEQUENCE(Effect.NONE, "ВП", "Sequence"),
  THROUGH(Effect.NONE, "СКВ", "Through"),
  ACTIVATE(Effect.NONE, "АКТ", "Activate"),
  ACTIVATE_RANKED(Effect.NONE, "АКТН", "ActivateRanked");

  /** What a call does besides giving a value, not counting the functions that it calls. */
  public enum Effect {
    NONE,
    STORE,
    CODE,
    /** It prints. With a descriptor other than 0 it writes to a file. */
    OUTPUT,
    WORLD
  }

  private static final Map<String, Builtin> BY_NAME = byName();

  private final int number;
  private final Effect effect;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> spellings;

  Builtin(int number, String name) {
    this(number, name, Effect.NONE);
  }

  Builtin(int number, String name, Effect effect) {
    this.number = number;
    this.effect = effect;
    this.spellings = List.of(name);
  }

  Builtin(Effect effect, String... names) {
    this.number = 0;
    this.effect = effect;
    this.spellings = List.of(names);
  }

  private static Map<String, Builtin> byName() {
    Map<String, Builtin> all = new HashMap<>();
    for (Builtin builtin : values()) {
      for (String name : builtin.spellings) {
        all.put(name, builtin);
      }
    }
    return all;
  }

  public static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  /** The one that a sign stands for after {@code <}. */
  public static @Nullable Builtin ofSign(int sign) {
    return switch (sign) {
      case '+' -> ADD;
      case '-' -> SUB;
      case '*' -> MUL;
      case '/' -> DIV;
      case '%' -> MOD;
      case '?' -> RESIDUE;
      default -> null;
    };
  }

  /** A standard name is reserved, whereas a program may take a metafunction's. */
  public boolean isStandard() {
    return number > 0;
  }

  /** As {@code ListOfBuiltin} gives it. */
  public int number() {
    return number;
  }

  public Effect effect() {
    return effect;
  }

  public String spelling() {
    return spellings.get(0);
  }

  public List<String> spellings() {
    return spellings;
  }
}
