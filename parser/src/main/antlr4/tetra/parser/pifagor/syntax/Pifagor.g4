// Every decision of the parser takes one token, so its time is linear in any input. Lookahead
// settles what needs more, and BracketRepair pairs the brackets. The expect and separate actions
// repair the tokens just ahead, so that a rule never fails.
grammar Pifagor;

options { superClass = TreeBuilder; }

@parser::header {
import tetra.parser.pifagor.tree.*;
}

// Made by Lookahead and the repairs. TARGET is what stands before `<<`; MISSING stands in for what was left out.
tokens { TARGET, RANK, ASYNC, IMPORT, MISSING }

program returns [List<Expr> items = new ArrayList<>()]
  : definition[$items] (SEMICOLON definition[$items])* EOF
  ;

definition[List<Expr> items]
  : (IMPORT NAME)* (element { $items.add($element.e); })? { separateDefinitions(); }
  ;

snippet returns [Expr e]
  : element { $e = $element.e; expectEnd(); } EOF
  ;

element returns [Expr e] locals [List<Target> before]
  : (TARGET r=rank BIND_LEFT { $before = plus($before, target($TARGET, $r.token)); })*
    CONST? chain { $e = $chain.e; }
    (BIND_RIGHT { expectTarget(); } t=(NAME | RETURN | BREAK | MISSING) r=rank
      { $e = bindRight($e, $t, $r.token); })*
    { $e = bindLeft($before, $e); }
  ;

rank returns [Token token]
  : (RANK { $token = $RANK; })?
  ;

// ApplicationChain gives the operators their precedence and each `else` its application.
chain returns [Expr e] locals [ApplicationChain links]
  : first=term
    (op=(COLON | CARET | ELSE) next=term { $links = link($links, $first.e, $op, $next.e); })*
    { $e = $links == null ? $first.e : $links.finish(); }
  ;

term returns [Expr e]
@init { expectTerm(); }
  : t=(NAME | SIGN | BOOL | INT | FLOAT | CHAR | PREFUNC | RETURN | BREAK | MISSING)
    { $e = atom($t); }
  | parts+=STRING+ { $e = string($parts); }
  | ASYNC? open=(OPEN_ROUND | OPEN_SQUARE | OPEN_CURLY) elements
    (CLOSE_ROUND | CLOSE_SQUARE | CLOSE_CURLY) { $e = brackets($start, $elements.items); }
  | BLOCK body { $e = block($start, $body.items); }
  | (FUNCDEF | TYPEDEF) parameter=NAME? body { $e = funcdef($start, $parameter, $body.items); }
  ;

// With no elements, the brackets are a sign.
elements returns [List<Expr> items = new ArrayList<>()]
@init { expectElementsOrCloser(); }
  : (element { $items.add($element.e); separateElements(); }
      (COMMA element { $items.add($element.e); separateElements(); })*)?
  ;

body returns [List<Expr> items = new ArrayList<>()]
@init { expectBody(); }
  : OPEN_CURLY statement[$items] (SEMICOLON statement[$items])* CLOSE_CURLY
  ;

statement[List<Expr> items]
  : (element { $items.add($element.e); })? { separateStatements(); }
  ;

BLOCK : 'block';
BREAK : 'break';
CONST : 'const';
ELSE : 'else';
FUNCDEF : 'funcdef';
PREFUNC : 'prefunc';
RETURN : 'return';
TYPEDEF : 'typedef';
BOOL : 'true' | 'false';

OPEN_ROUND : '(';
CLOSE_ROUND : ')';
OPEN_SQUARE : '[';
CLOSE_SQUARE : ']';
OPEN_CURLY : '{';
CLOSE_CURLY : '}';
COMMA : ',';
SEMICOLON : ';';
COLON : ':';
CARET : '^';
BIND_LEFT : '<<';
BIND_RIGHT : '>>';

SIGN : Sign | '.';
// Scanner splits it: `x:->>r` binds the result of `-`.
SIGN_THEN_BIND : Sign '>>';

// FoldedChars shows the lexer any letter as a Latin one and any dash as a minus.
NAME : [a-zA-Z_] NamePart* ('.' NamePart+)*;
INT : '-'? Digits;
FLOAT : '-'? Digits ('.' Digits Exponent? | Exponent);

CHAR : '\'' InChar* '\'';
STRING : '"' InString* '"';
OPEN_CHAR : '\'' InChar* '\\'?;
OPEN_STRING : '"' InString* '\\'?;
TYPOGRAPHIC_STRING : '\u0002' ~[\u0002"\r\n]* [\u0002"];
TYPOGRAPHIC_CHAR : '\u0003' ~[\u0003'\r\n]* [\u0003'];

LINE_COMMENT : '//' ~[\r\n]*;
BLOCK_COMMENT : '/*' InComment* '*'+ '/';
OPEN_COMMENT : '/*' InComment* '*'*;
SPACE : [ \t\f\r\n]+ -> skip;
OTHER : .;

fragment Sign : [+\-*/%=<>|#?] | '!=' | '<=' | '>=' | '<>' | '=>' | '->' | '<-' | '..';
fragment NamePart : [a-zA-Z0-9_];
fragment Digits : [0-9]+;
fragment Exponent : [eE] [+\-]? Digits;
fragment InChar : ~['\\\r\n] | '\\' ~[\r\n];
fragment InString : ~["\\\r\n] | '\\' ~[\r\n];
fragment InComment : ~'*' | '*'+ ~[*/];
