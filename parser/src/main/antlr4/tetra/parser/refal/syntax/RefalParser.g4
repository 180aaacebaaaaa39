// Every decision takes one token. The expect actions repair the tokens just ahead, so that a rule
// never fails. Brackets are paired by ExpressionBuilder, which needs no stack for their depth.
parser grammar RefalParser;

options { superClass = TreeBuilder; }

@header {
import tetra.parser.refal.tree.*;
}

// A FUNCTION_NAME is a name before the `{` of its definition, and a BLOCK_COLON is a colon before `{`.
// A LIST is a keyword before a list of names. An ITEM is any other token of an expression.
tokens {
  ENTRY, LIST, INCLUDE, SPEC, FUNCTION_NAME, NAME, QUOTED, ITEM,
  OPEN_BRACE, CLOSE_BRACE, EQUALS, COMMA, COLON, BLOCK_COLON, SEMICOLON
}

file
  : { expectDeclaration(); }
    ((function | list | include | spec | SEMICOLON) { expectDeclaration(); })*
    EOF
  ;

resultAlone returns [Expression e]
  : result { $e = $result.e; expectEnd(); } EOF
  ;

patternAlone returns [Expression e]
  : expression[startExpression(true)] { $e = $expression.e; expectEnd(); } EOF
  ;

list
  : LIST { expectName($LIST); } names+=NAME { expectMoreNames(); }
    (COMMA { expectName($LIST); } names+=NAME { expectMoreNames(); })*
    SEMICOLON { declare($LIST, $names); }
  ;

include
  : INCLUDE { expectFileName(); } QUOTED { expectSemicolon(); }
    SEMICOLON { declare($INCLUDE, List.of($QUOTED)); }
  ;

spec
  : SPEC { expectName($SPEC); } NAME expression[startExpression(true)] { expectSemicolon(); }
    SEMICOLON { declare($SPEC, List.of($NAME)); }
  ;

function
  : ENTRY? FUNCTION_NAME body { define($ENTRY, $FUNCTION_NAME, $body.b); }
  ;

body returns [Body b] locals [List<Sentence> sentences = new ArrayList<>()]
  : OPEN_BRACE { expectFirstSentence(); }
    ( sentence { $sentences.add($sentence.s); expectSentenceEnd($OPEN_BRACE); }
      (SEMICOLON { expectSentence(); } sentence { $sentences.add($sentence.s); expectSentenceEnd($OPEN_BRACE); })*
    )?
    CLOSE_BRACE { $b = new Body(from($OPEN_BRACE), List.copyOf($sentences)); }
  ;

sentence returns [Sentence s] locals [List<Condition> conditions = new ArrayList<>(), Clause last]
  : left=pattern clause { $last = $clause.c; }
    (COLON pattern { $conditions.add(new Condition($last, $pattern.e)); } clause { $last = $clause.c; })*
    { $s = new Sentence(from($start), $left.e, List.copyOf($conditions), $last); }
  ;

clause returns [Clause c] locals [List<Body> blocks = new ArrayList<>()]
  : sign=(COMMA | EQUALS) result (BLOCK_COLON body { $blocks.add($body.b); })*
    { $c = clauseOf($sign, $result.e, $blocks); }
  ;

pattern returns [Expression e]
  : expression[startExpression(true)] { $e = $expression.e; expectClause(); }
  ;

result returns [Expression e]
  : expression[startExpression(false)] { $e = $expression.e; }
  ;

expression [ExpressionBuilder terms] returns [Expression e]
  : (item=(NAME | QUOTED | ITEM) { $terms.add(lexemeOf($item)); } | body { $terms.add($body.b); })*
    { $e = endExpression($terms); }
  ;
