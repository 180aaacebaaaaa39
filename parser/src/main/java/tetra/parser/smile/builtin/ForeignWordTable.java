package tetra.parser.smile.builtin;

import tetra.parser.syntax.ForeignWords;

/** How Smile says what other languages have a word or a sign for. Only a mistake loads it. */
public final class ForeignWordTable {
  public static final ForeignWords WORDS =
      new ForeignWords()
          .spelt("len length count", "size", "(7, 8, 9):size", "3")
          .spelt("print println printf puts write writeln", "out", "5:out", "5")
          .spelt("all &&", "and", "(true, false):and", "false")
          .spelt("||", "or", "(true, false):or", "true")
          .spelt("==", "=", "(1, 1):=", "true")
          .spelt("none null", "!", "(1, !)", "(1, !)")
          .spelt("ord", "int", "'a':int", "97")
          .spelt("chr", "char", "97:char", "'a'")
          .spelt("zip", "#", "((1, 2), (3, 4)):#", "((1, 3), (2, 4))")
          .spelt("divmod", "/%", "(7, 2):/%", "(3, 1)")
          .spelt("mod", "%", "(7, 2):%", "1")
          .spelt("div //", "/", "(7, 2):/", "3")
          .shown("range", "like", "(1, 4):..", "(1, 2, 3, 4)")
          .spelt("head first", "0", "(7, 8, 9):0", "7")
          .shown("append", "like", "block { q@int{}; 7:q; 8:q; q:break }", "queue{7, 8}")
          .shown("map", "like", "(1, 2, 3)::-", "(-1, -2, -3)")
          .spelt("integer long", "int", "2.0:int", "2")
          .spelt("double real", "float", "2:float", "2.0")
          .spelt("boolean", "bool", "0:bool", "false")
          .shown("str string", "type", "\"ab\":func s@char(*) -> int { s:size:return }", "2")
          .shown("list array", "type", "(7, 8):func v@int(*) -> int { v:size:return }", "2")
          .shown("power **", "like", "(2.0, 3.0):pow", "8.0")
          .spelt("fabs", "abs", "-5:abs", "5")
          .spelt("ln", "log", "1.0:log", "0.0")
          .shown("tan", "absent", "3:func x@int -> int { (x, x):*:return }", "9")
          .shown("if elif then switch", "choice", "{(1, 2):<}^({\"less\"}, {\"more\"})", "\"less\"")
          .shown("for while", "loop", "(1, 3):..::-", "(-1, -2, -3)")
          .shown(
              "def lambda function fun",
              "function",
              "3:func x@int -> int { (x, x):*:return }",
              "9");

  private ForeignWordTable() {}
}
