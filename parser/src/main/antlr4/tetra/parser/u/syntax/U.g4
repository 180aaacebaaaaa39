// What an item of U means depends on its place in a row, and what a row means on how many items it
// has. So this grammar finds the rows, and TreeBuilder counts them. Scanner makes the tokens, because a
// sign or a point belongs to a number only in some places. With paired brackets no rule can fail.
parser grammar U;

tokens {
  OPEN_ROUND, CLOSE_ROUND, OPEN_SQUARE, CLOSE_SQUARE, OPEN_CURLY, CLOSE_CURLY,
  OPEN_CONDITIONAL, OPEN_FUNCTION,
  SEMICOLON, THEN, DEFINE,
  NAME, SELF, NUMBER, STRING, CONSTANT, SYMBOL, HOLE
}

text returns [List<RawRow> all]
  : parts { $all = $parts.all; } EOF
  ;

parts returns [List<RawRow> all = new ArrayList<>(2)]
  : row[$all] ((SEMICOLON | THEN | DEFINE) row[$all])*
  ;

row[List<RawRow> all] locals [List<RowItem> pieces = new ArrayList<>(4), Token before]
@init { $before = _input.LT(-1); }
  : ( atom=(NAME | SELF | NUMBER | STRING | CONSTANT | SYMBOL | HOLE)
      { $pieces.add(RowItem.atom($atom)); }
    | open=(OPEN_ROUND | OPEN_SQUARE | OPEN_CURLY | OPEN_CONDITIONAL | OPEN_FUNCTION)
      parts close=(CLOSE_ROUND | CLOSE_SQUARE | CLOSE_CURLY)
      { $pieces.add(RowItem.brackets($open, $parts.all, $close)); }
    )*
    { $all.add(new RawRow($before, $pieces, _input.LT(1))); }
  ;
