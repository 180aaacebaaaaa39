package tetra.parser.smile.builtin;

import tetra.parser.model.SyntaxWords;

/** Describes Smile's brackets, keywords and other signs to users. A run never loads this class. */
public final class SyntaxWordTable {
  public static final SyntaxWords WORDS =
      new SyntaxWords("smile-syntax")
          .add("<<", "bind-left", "two << 2", "two", "2")
          .add(">>", "bind-right", "2 >> two", "two", "2")
          .add(":", "apply", "(3, 5):+:-", "-8")
          .add("^", "apply-prefix", "true^({1}, {2})", "1")
          .add(":: ^^", "each", "(1, 2)::-", "(-1, -2)")
          .add("( )", "round", "(7, true):0", "7")
          .add("[ ]", "square", "[7, 8]:size", "2")
          .add("{ }", "curly", "{(1, 2):+}:!", "3")
          .add(",", "comma", "(7, 8, 9):size", "3")
          .add(";", "semicolon", "block { a << 1; a:break }", "1")
          .add("@", "at", "block { a@int << 1; a:break }", "1")
          .add("&", "ampersand", "Point << @(x & y @int)", "(3, 4):Point:.y", "4")
          .add(".", "dot", "Point << @(x & y @int)", "(3, 4):Point:.x", "3")
          .add("*", "star", "count << func v@int(*) -> int { v:size:return }", "(7, 8):count", "2")
          .add(
              "->",
              "arrow",
              "half << func x@float -> float { (x, 2.0):/:return }",
              "3.0:half",
              "1.5")
          .add(
              "func \\", "func", "square << func x@int -> int { (x, x):*:return }", "3:square", "9")
          .add("return", "return", "same << func x@int -> int { x:return }", "3:same", "3")
          .add("block", "block", "block { a << 1; a:-:break }", "-1")
          .add("break", "break", "block { 1:break }", "1")
          .add("const", "const", "ten << const 10", "ten", "10")
          .add("any", "any", "same << func x@any -> any { x:return }", "'a':same", "'a'")
          .add(
              "transform",
              "transform",
              "Age << @int; transform a@Age -> bool { true:return }",
              "5:Age:bool",
              "true")
          .add("tuple vector swarm queue stream struct", "container", "vector(1, 2):size", "2")
          .add("type", "type", "type (int, int) >> Pair", "(1, 2):Pair", "(1, 2):Pair")
          .add("union", "union", "Answer << @union {int, bool}", "5:Answer", "5:Answer");

  private SyntaxWordTable() {}
}
