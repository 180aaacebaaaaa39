package tetra.parser.refal.builtin;

import tetra.parser.model.SyntaxWords;

/** Describes Refal's brackets, keywords and other signs to users. A run never loads this class. */
public final class SyntaxWordTable {
  public static final SyntaxWords WORDS =
      new SyntaxWords("refal-syntax")
          .add("< >", "call", "<Add 1 2>", "3")
          .add("( )", "round", "F { (e.A) e.B = e.A }", "<F (1 2) 3>", "1 2")
          .add("{ }", "curly", "F { 0 = Zero; s.N = Other }", "<F 0>", "Zero")
          .add("=", "result", "F { s.X = s.X s.X }", "<F 1>", "1 1")
          .add(";", "semicolon", "F { 0 = Zero; s.N = Other }", "<F 1>", "Other")
          .add(",", "comma", "F { s.N, <Mod s.N 2> : 0 = Even; s.N = Odd }", "<F 3>", "Odd")
          .add(":", "colon", "F { s.N, <Mod s.N 2> : { 0 = Even; 1 = Odd } }", "<F 4>", "Even")
          .add("$ENTRY", "entry", "$ENTRY Twice { e.X = e.X e.X }", "<Twice 1>", "1 1")
          .add(
              "$EXTERN $EXTRN $EXTERNAL",
              "extern",
              "$EXTERN Twice; $ENTRY Twice { e.X = e.X e.X }",
              "<Twice 1>",
              "1 1")
          .add("[ ]", "abstract", "$ENUM Pair;", "[Pair 1 2]", "[Pair 1 2]")
          .add("&", "pointer", "<&Add 1 2>", "3")
          .add("^", "hiding", "F { s.X, 2 : s.X^ = s.X }", "<F 1>", "2")
          .add("$INCLUDE", "include", "$INCLUDE \"LibraryEx\";", "<Inc 1>", "2")
          .add("$ENUM $EENUM", "enum", "$ENUM Pair;", "&Pair", "&Pair")
          .add("$SWAP $ESWAP", "swap", "$SWAP Box;", "<Box 1> <Box 2>", "1")
          .add("$META", "meta", "$META F; __Meta_F { e.X s.Table = e.X }", "<F 1>", "1")
          .add(
              "$LABEL $INLINE $DRIVE $OPT $INTRINSIC $SPEC",
              "hint",
              "$INLINE F; F { = 1 }",
              "<F>",
              "1");

  private SyntaxWordTable() {}
}
