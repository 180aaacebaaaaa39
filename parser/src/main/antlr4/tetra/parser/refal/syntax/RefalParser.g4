// Every decision takes one token. The expect actions repair the tokens just ahead, so that a rule
// never fails. Brackets are paired by ExpressionBuilder, which needs no stack for their depth.
parser grammar RefalParser;

options { superClass = TreeBuilder; }

@header {
import tetra.parser.refal.tree.*;
}

// A FUNCTION_NAME is a name before `{`. A BLOCK_COMMA is a comma whose result is followed by `: {`.
// An ITEM is any other symbol, a variable, a round bracket or either end of a call.
tokens {
  ENTRY, EXTERN, FUNCTION_NAME, NAME, ITEM,
  OPEN_BRACE, CLOSE_BRACE, EQUALS, COMMA, BLOCK_COMMA, COLON, SEMICOLON
}

file returns [List<FunctionDefinition> functions = new ArrayList<>(), List<Externs> declarations = new ArrayList<>()]
  : { expectDeclaration(); }
    ( ( function { $functions.add($function.f); }
      | externs { $declarations.add($externs.e); }
      | SEMICOLON
      )
      { expectDeclaration(); }
    )*
    EOF
  ;

snippet returns [Expression e]
  : result { $e = $result.e; expectEnd(); } EOF
  ;

externs returns [Externs e]
  : EXTERN { expectName(); } names+=NAME { expectMoreNames(); }
    (COMMA { expectName(); } names+=NAME { expectMoreNames(); })*
    SEMICOLON { $e = externsOf($EXTERN, $names); }
  ;

function returns [FunctionDefinition f]
  : ENTRY? FUNCTION_NAME body { $f = functionOf($ENTRY, $FUNCTION_NAME, $body.b); }
  ;

body returns [Body b] locals [List<Sentence> sentences = new ArrayList<>()]
  : OPEN_BRACE sentence { $sentences.add($sentence.s); expectSentenceEnd($OPEN_BRACE); }
    (SEMICOLON sentence { $sentences.add($sentence.s); expectSentenceEnd($OPEN_BRACE); })*
    CLOSE_BRACE { $b = new Body(from($OPEN_BRACE), List.copyOf($sentences)); }
  ;

sentence returns [Sentence s] locals [List<Condition> conditions = new ArrayList<>(), Body block]
  : left=pattern
    (COMMA subject=result { expectColon(); } COLON pattern { $conditions.add(new Condition($subject.e, $pattern.e)); })*
    (EQUALS right=result | BLOCK_COMMA right=result COLON body { $block = $body.b; })
    { $s = new Sentence(from($start), $left.e, List.copyOf($conditions), $right.e, $block); }
  ;

pattern returns [Expression e]
  : expression[startExpression(true)] { $e = $expression.e; expectClause(); }
  ;

result returns [Expression e]
  : expression[startExpression(false)] { $e = $expression.e; }
  ;

expression [ExpressionBuilder terms] returns [Expression e]
  : (item=(NAME | ITEM) { $terms.add(lexemeOf($item)); })* { $e = endExpression($terms); }
  ;
