package tetra.parser.refal.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.text.Source;

/** {@code LibraryEx}, the module that Tetra supplies. Its text is read when first needed. */
public final class Library {
  static final String NAME = "LibraryEx";

  /** What it exports. Knowing them spares most programs the reading. */
  public static final List<String> NAMES =
      List.of(
          "Apply",
          "Fetch",
          "Pipe",
          "Map",
          "Reduce",
          "MapAccum",
          "DelAccumulator",
          "UnBracket",
          "Inc",
          "Dec",
          "Trim",
          "Trim-L",
          "Trim-R",
          "OneOf",
          "Unique",
          "TermCompare",
          "TermCompare-T",
          "Sort",
          "Min",
          "Max",
          "ArgList",
          "LoadFile",
          "SaveFile",
          "AppendFile",
          "TryLoadExpr",
          "LoadExpr");

  private final Alphabet alphabet;
  private @Nullable RefalFile file;

  public Library(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  public synchronized RefalFile file() {
    if (file == null) {
      file = new RefalFile(Source.bundled(NAME + ".ref"), alphabet);
    }
    return file;
  }
}
