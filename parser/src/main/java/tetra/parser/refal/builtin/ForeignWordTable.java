package tetra.parser.refal.builtin;

import tetra.parser.syntax.ForeignWords;

/** How Refal says what other languages have a word or a sign for. Only a mistake loads it. */
public final class ForeignWordTable {
  public static final ForeignWords WORDS =
      new ForeignWords()
          .spelt("len length size", "Lenw", "<Lenw 'ab'>", "2 'ab'")
          .spelt("println printf puts echo", "Prout", "<Prout 'hi'> 1", "1")
          .spelt("input readline", "Card", "<Card>", "0")
          .spelt("str", "Symb", "<Symb 12>", "'12'")
          .spelt("int", "Numb", "<Numb '12'>", "12")
          .shown("pow", "like", "<Mul 3 3>", "9")
          .shown("if elif else switch", "sentences", "<{ 0 = Zero; s.N = Other } 0>", "Zero")
          .shown("for while", "recursion", "<{ t.First e.Rest = e.Rest } 1 2 3>", "2 3")
          .shown(
              "def lambda function fun return", "definition", "<{ s.X = <Mul s.X s.X> } 3>", "9");

  private ForeignWordTable() {}
}
