package tetra.parser.u.builtin;

import tetra.parser.syntax.ForeignWords;

/** How U says what other languages have a word or a sign for. Only a mistake loads it. */
public final class ForeignWordTable {
  public static final ForeignWords WORDS =
      new ForeignWords()
          .spelt("len length size", "#", "#.[7;8;9]", "3")
          .shown("print println printf puts", "print", "'() write '(hi)", "\"hi")
          .shown("input", "input", "'(12 ab) reads [\"num;\"str]", "[12;\"ab;'()]")
          .spelt("not", "~", "~.$t", "$f")
          .spelt("reverse reversed", "~", "~.[1;2]", "[2;1]")
          .spelt("abs", "|", "|.-3", "3")
          .spelt("floor", "<:", "<:.2.7", "2")
          .spelt("ceil", ">:", ">:.2.1", "3")
          .spelt("round", "|:", "|:.2.7", "3")
          .spelt("true", "$t", "1 = 1", "$t")
          .spelt("false", "$f", "1 = 2", "$f")
          .spelt("none null", "$", "[7].5", "$")
          .spelt("pi", "$pi", "cos.$pi", "-1")
          .spelt("==", "=", "1 = 1", "$t")
          .spelt("!=", "<>", "1 <> 2", "$t")
          .spelt("&&", "&", "$t & $f", "$f")
          .spelt("pow **", "^", "2^3", "8")
          .shown("sqrt", "like", "9^0.5", "3")
          .shown("exp", "like", "$e^0", "1")
          .shown("ln", "like", "$e log 1", "0")
          .shown("mod", "like", "7<:2 . 1", "1")
          .shown("div //", "like", "7<:2 . 0", "3")
          .shown("range", "like", "0,3", "[0;1;2]")
          .shown("map", "like", "_*2 ! [1;2]", "[2;4]")
          .shown("filter", "like", "_>2 % [1;3;5]", "[3;5]")
          .shown("reduce fold", "like", "+ > [1;2;3]", "6")
          .shown("sorted", "like", "< sort [3;1;2]", "[1;2;3]")
          .spelt("zip", "||", "[1;2]||[3;4]", "[[1;3];[2;4]]")
          .spelt("append", "/", "[7;8]/9", "[7;8;9]")
          .shown("str", "like", "'() frm 12", "'(12)")
          .shown("ord chr", "like", "ccvt.'a", "[97]")
          .spelt("head first", "fst", "fst.[7;8]", "7")
          .spelt("tail rest", "butf", "butf.[7;8]", "[8]")
          .shown("if elif else then switch", "choice", "?{1 < 2 :: \"less; \"more}", "\"less")
          .shown("for while", "loop", "_*2 ! (1,,3)", "[2;4;6]")
          .shown("def lambda function fun return", "function", "@{x :: x*x}.3", "9");

  private ForeignWordTable() {}
}
