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
          .spelt("abs fabs", "math.abs", "-5:math.abs", "5")
          .spelt("min", "math.min", "(3, 7):math.min", "3")
          .spelt("max", "math.max", "(3, 7):math.max", "7")
          .spelt("sqrt", "math.sqrt", "16:math.sqrt", "4.0")
          .spelt("pow power **", "math.pow", "(2, 3):math.pow", "8")
          .spelt("exp", "math.exp", "0:math.exp", "1.0")
          .spelt("log ln", "math.log", "1:math.log", "0.0")
          .spelt("sin", "math.sin", "0:math.sin", "0.0")
          .spelt("cos", "math.cos", "0:math.cos", "1.0")
          .spelt("floor", "math.floor", "2.7:math.floor", "2")
          .spelt("pi", "math.pi", "math.pi:math.cos", "-1.0")
          .spelt("map", "list.map", "((1, 2, 3), -):list.map", "(-1, -2, -3)")
          .spelt("filter", "list.filter", "((4, 0, 5), bool):list.filter", "(4, 5)")
          .spelt("fold foldl reduce", "list.fold", "((2, 3, 4), 1, *):list.fold", "24")
          .spelt("sum", "list.sum", "(1, 2, 3):list.sum", "6")
          .spelt("reverse reversed", "list.reverse", "(1, 2, 3):list.reverse", "(3, 2, 1)")
          .spelt("sort sorted", "list.sort", "(3, 1, 2):list.sort", "(1, 2, 3)")
          .spelt("concat extend", "list.concat", "((1, 2), (3)):list.concat", "(1, 2, 3)")
          .spelt("equal equals", "list.equal", "(\"ab\", \"ab\"):list.equal", "true")
          .spelt("str string tostring", "text.of", "42:text.of", "\"42\"")
          .spelt("atoi parseint", "text.number", "\"42\":text.number", "42")
          .spelt("split", "text.split", "(\"a b\", \" \"):text.split", "(\"a\", \"b\")")
          .spelt("join", "text.join", "((1, 2), \"+\"):text.join", "\"1+2\"")
          .spelt("input read readln readline", "input-line", "io.line", ".:io.line", ".")
          .shown("tan", "absent", "3:funcdef x { (x, x):* >> return }", "9")
          .shown(
              "if elif then switch",
              "choice",
              "[((1, 2):[<, >=]):?]^({\"less\"}, {\"more\"}):.",
              "\"less\"")
          .shown("for while", "loop", "((1, 3):..:[]:-)", "(-1, -2, -3)")
          .shown("def lambda function fun", "function", "3:funcdef x { (x, x):* >> return }", "9");

  private ForeignWordTable() {}
}
