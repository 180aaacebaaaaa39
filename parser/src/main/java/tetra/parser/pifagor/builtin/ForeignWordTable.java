package tetra.parser.pifagor.builtin;

import tetra.parser.syntax.ForeignWords;

/** How Pifagor says what other languages have a word or a sign for. Only a mistake loads it. */
public final class ForeignWordTable {
  public static final ForeignWords WORDS =
      new ForeignWords()
          .spelt("len length size count", "|", "(7, 8, 9):|", "3")
          .spelt("print println printf puts write writeln", "out", "5:out", "5")
          .spelt("not", "-", "true:-", "false")
          .spelt("and all &&", "*", "(true, false):*", "false")
          .spelt("or any ||", "+", "(true, false):+", "true")
          .spelt("==", "=", "(1, 1):=", "true")
          .spelt("none null", ".", "(1, ., 2)", "(1, 2)")
          .spelt("round", "int", "2.5:int", "3")
          .spelt("ord", "int", "'a':int", "97")
          .spelt("chr", "char", "97:char", "'a'")
          .spelt("zip", "#", "((1, 2), (3, 4)):#", "((1, 3), (2, 4))")
          .spelt("divmod", "%", "(7, 2):%", "(3, 1)")
          .shown("mod", "like", "(7, 2):%:2", "1")
          .shown("div //", "like", "(7, 2):%:1", "3")
          .shown("range", "like", "(1, 4):..", "(1, 2, 3, 4)")
          .spelt("head first", "1", "(7, 8, 9):1", "7")
          .spelt("tail rest", "-1", "(7, 8, 9):-1", "(8, 9)")
          .shown("append", "like", "((7, 8):[], 9)", "(7, 8, 9)")
          .spelt("isinstance", "in", "(5, int):in", "true")
          .shown("map", "like", "((1, 2, 3):[]:-)", "(-1, -2, -3)")
          .shown("pow **", "like", "(3, 3):*", "9")
          .shown("sin cos tan sqrt exp log", "absent", "3:funcdef x { (x, x):* >> return }", "9")
          .shown(
              "if elif then switch",
              "choice",
              "[((1, 2):[<, >=]):?]^({\"less\"}, {\"more\"}):.",
              "\"less\"")
          .shown("for while", "loop", "((1, 3):..:[]:-)", "(-1, -2, -3)")
          .shown("def lambda function fun", "function", "3:funcdef x { (x, x):* >> return }", "9");

  private ForeignWordTable() {}
}
