package tetra.parser.u.builtin;

import tetra.parser.model.SyntaxWords;

/** Describes U's brackets, keywords and other signs to users. A run never loads this class. */
public final class SyntaxWordTable {
  public static final SyntaxWords WORDS =
      new SyntaxWords("u-syntax")
          .add("++", "define", "{x+1 ++ x = 2}", "3")
          .add("=", "bind", "{a+b ++ [a;b] = [1;2]}", "3")
          .add("::", "then", "@{0 :: \"zero; _ :: \"other}.0", "\"zero")
          .add(";", "semicolon", "#.[7;8;9]", "3")
          .add("( )", "round", "1+(2*3)", "7")
          .add("[ ]", "square", "[7;8;9].0", "7")
          .add("{", "block", "{x*x ++ x = 3}", "9")
          .add("@{", "function", "@{0 :: 1; n :: n*(@.(n-1))}.4", "24")
          .add("?{", "conditional", "?{1 < 2 :: \"less; \"more}", "\"less")
          .add("}", "close", "@{x :: x+1}.2", "3")
          .add("_", "hole", "_+1 ! [1;2]", "[2;3]");

  private SyntaxWordTable() {}
}
