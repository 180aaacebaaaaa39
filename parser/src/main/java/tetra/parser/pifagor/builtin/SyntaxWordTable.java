package tetra.parser.pifagor.builtin;

import tetra.parser.model.SyntaxWords;

/**
 * Describes Pifagor's brackets, keywords and other signs to users. A run never loads this class.
 */
public final class SyntaxWordTable {
  public static final SyntaxWords WORDS =
      new SyntaxWords("pifagor-syntax")
          .add("<<", "bind-left", "two << 2", "two", "2")
          .add(">>", "bind-right", "2 >> two", "two", "2")
          .add(":", "apply", "(3, 5):+:-", "-8")
          .add("^", "apply-prefix", "+^(3, 5)", "8")
          .add("( )", "round", "(1, [2, 3], .)", "(1, 2, 3)")
          .add("[ ]", "square", "[1, 2]:-", "[-1, -2]")
          .add("{ }", "curly", "{(1, 2):+}:.", "3")
          .add(",", "comma", "(7, 8, 9):|", "3")
          .add(";", "semicolon", "block { a << 1; a >> break }", "1")
          .add("funcdef", "funcdef", "square << funcdef x { (x, x):* >> return }", "3:square", "9")
          .add("return", "return", "same << funcdef x { x >> return }", "3:same", "3")
          .add("block", "block", "block { a << 1; a:- >> break }", "-1")
          .add("break", "break", "block { 1 >> break }", "1")
          .add("else", "else", "(1, 0):/ else 1", "ZERODIVIDE")
          .add(
              "typedef",
              "typedef",
              "Even << typedef n { ((n, 2):%:2, 0):= >> return }",
              "(4, Even):in",
              "true")
          .add("const", "const", "ten << const 10", "ten", "10")
          .add("prefunc", "prefunc", "f << prefunc; f << funcdef { 1 >> return }", ".:f", "1")
          .add("import", "import", "import other", "1", "1")
          .add("async asynch asynclist", "async", "async(1, 2):|", "2");

  private SyntaxWordTable() {}
}
