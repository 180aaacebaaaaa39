// Every decision of the parser takes one token, so its time is linear in any input. Where one token
// is not enough, a mark action first gives it a type of its own. RecoveringParser runs the loops over
// definitions and statements, so that a mistake stays inside one of them.
grammar Smile;

options { superClass = TreeBuilder; }

@parser::header {
import tetra.parser.smile.tree.*;
}

// Made by the mark actions. MISSING stands in for what was left out.
tokens {
  TARGET, SIGN_TARGET, DECLARED, TYPE_DEFINITION, FUNCTION_DEFINITION, UNION_OPEN, DISPLAY, COLON_EXIT,
  QUEUE_SUFFIX, ARRIVAL_SUFFIX, MISSING
}

// These three only say what may follow the rules that RecoveringParser calls.
oneDeclaration : declaration EOF;
oneStatement : statement (SEMICOLON | CLOSE_CURLY);
oneExpression : expr EOF;

declaration returns [Declaration d]
  : t=TRANSFORM { markDeclared(); } parameter result b=body? { $d = transform($t, $parameter.p, $result.t, $ctx.b); }
  | leftName* entity (BIND_RIGHT rightName)* { $d = definition($entity.e); }
  ;

leftName
  : (n=TARGET | SIGN_TARGET n=(SIGN | STAR)) BIND_LEFT { defines($n); markEntity(); }
  ;

rightName
@init { expectName(); }
  : (n=(NAME | MISSING) | COLON n=(SIGN | STAR)) { defines($n); }
  ;

entity returns [Entity e]
  : (AT | TYPE_DEFINITION) { markUnion(); }
    (unionType { $e = new Entity.NewType($unionType.t); } | type { $e = new Entity.NewType($type.t); })
  | f=FUNCTION_DEFINITION { markDeclared(); } p=parameter? r=result? b=body?
    { $e = new Entity.Routine(function($f, $ctx.p, $ctx.r, $ctx.b)); }
  | (CONST { markTerm(); })? expr { $e = new Entity.Constant($expr.e); }
  ;

parameter returns [Expr.Parameter p]
  : n=DECLARED? a=AT? type { $p = parameterOf($n, $a, $type.t); }
  ;

result returns [TypeExpr t]
  : ARROW AT? type { $t = $type.t; }
  ;

body returns [Expr.Block b] locals [List<Statement> items]
  : o=OPEN_CURLY { $items = statements(); } CLOSE_CURLY { $b = new Expr.Block(from($o), $items); }
  ;

statement returns [Statement s]
  : n=DECLARED AT type (BIND_LEFT e=expr)? { $s = declared($n, $type.t, $ctx.e); }
  | x=EXIT CARET prefix { $s = exit($x, $prefix.e); }
  | (names+=TARGET BIND_LEFT { markBinding(); })* (CONST { markTerm(); })? e=expr
    (COLON_EXIT x=EXIT | (BIND_RIGHT { expectTarget(); } names+=(NAME | EXIT | MISSING))+)?
    { $s = binding($names, $e.e, $x); }
  ;

expr returns [Expr e]
  : first=prefix { $e = $first.e; markOperator(); }
    (op=(COLON | COLON_COLON) next=prefix { $e = apply($e, $op, $next.e); markOperator(); })*
  ;

// A loop and not a recursion, so that a long chain needs no stack.
prefix returns [Expr e]
  : first=term (ops+=(CARET | CARET_CARET) rest+=term)* { $e = prefixed($first.e, $ops, $rest); }
  ;

term returns [Expr e]
@init { expectTerm(); }
  : t=(INT | FLOAT | CHAR | BOOL | SIGNAL | ERROR_NAME | SIGN | STAR | MISSING
      | ATOM | TYPE | UNION | CONTAINER | TUPLE | STRUCT | EMPTY) { $e = atom($t); }
  | parts+=STRING+ { $e = string($parts); }
  | t=DOT n=(NAME | MISSING) { $e = new Expr.Selector(from($t), name($n)); }
  | t=NAME { $e = name($t); }
    ( DOT { expectField(); } n=(NAME | MISSING) { $e = new Expr.Field(from($t), $e, name($n)); }
    | OPEN_ROUND i=expr { expectIndexEnd(); } CLOSE_ROUND { $e = new Expr.Index(from($t), $e, $i.e, false); }
    | OPEN_SQUARE i=expr { expectIndexEnd(); } CLOSE_SQUARE { $e = new Expr.Index(from($t), $e, $i.e, true); }
    )*
  | t=OPEN_ROUND exprs CLOSE_ROUND { $e = display($t, $exprs.items); }
  | t=OPEN_SQUARE exprs CLOSE_SQUARE { $e = display($t, $exprs.items); }
  | t=DISPLAY (OPEN_ROUND | OPEN_SQUARE | OPEN_CURLY) exprs { expectCloser(); }
    (CLOSE_ROUND | CLOSE_SQUARE | CLOSE_CURLY) { $e = display($t, $exprs.items); }
  | t=OPEN_CURLY i=expr { expectDelayEnd(); } CLOSE_CURLY { $e = new Expr.Delay(from($t), $i.e); }
  | t=BLOCK b=body { $e = new Expr.Block(from($t), $b.b.statements()); }
  | t=FUNC { markDeclared(); } p=parameter? r=result? b=body { $e = function($t, $ctx.p, $ctx.r, $ctx.b); }
  ;

exprs returns [List<Expr> items = new ArrayList<>()]
  : a=expr { $items.add($a.e); } (COMMA b=expr { $items.add($b.e); })* { expectCloser(); }
  ;

type returns [TypeExpr t]
@init { enterType(); }
  : AMPERSAND a=type { $t = $a.t; }
  | f=FUNC AT? a=type result { $t = new TypeExpr.Func(from($f), $a.t, $result.t); }
  | c=CONTAINER? base { $t = $base.t; markSuffix(); } (s=suffix[$t] { $t = $s.t; markSuffix(); })*
    { checkPrefix($c, $t); }
  ;
  finally { leaveType(); }

base returns [TypeExpr t]
@init { expectType(); }
  : n=(ATOM | TYPE | UNION | ANY | NAME) { $t = typeName($n); }
  | n=OPEN_ROUND { markDeclared(); }
    (members CLOSE_ROUND { $t = new TypeExpr.Tuple(from($n), $members.items); }
    | fieldList CLOSE_ROUND { $t = new TypeExpr.Struct(from($n), $fieldList.items); })
  | n=TUPLE OPEN_ROUND members CLOSE_ROUND { $t = new TypeExpr.Tuple(from($n), $members.items); }
  | n=STRUCT OPEN_ROUND { markDeclared(); } fieldList CLOSE_ROUND
    { $t = new TypeExpr.Struct(from($n), $fieldList.items); }
  ;

suffix[TypeExpr element] returns [TypeExpr t]
  : (o=OPEN_ROUND s=(INT | NAME | STAR)? CLOSE_ROUND
    | o=OPEN_SQUARE s=(INT | NAME | STAR)? CLOSE_SQUARE
    | o=QUEUE_SUFFIX STAR? CLOSE_CURLY
    | o=ARRIVAL_SUFFIX OPEN_SQUARE STAR? CLOSE_SQUARE) { $t = suffixed($element, $o, $s); }
  ;

members returns [List<TypeExpr.Member> items = new ArrayList<>()]
  : member[$items] (COMMA member[$items])*
  ;

member[List<TypeExpr.Member> items]
  : type (STAR s=(INT | NAME))? { $items.add(new TypeExpr.Member($type.t, size($s))); }
  ;

fieldList returns [List<TypeExpr.Fields> items = new ArrayList<>()]
  : a=fields { $items.add($a.f); } (COMMA { markDeclared(); } b=fields { $items.add($b.f); })*
  ;

fields returns [TypeExpr.Fields f]
@init { expectFields(); }
  : (names+=DECLARED (AMPERSAND names+=NAME)* | OPEN_SQUARE names+=NAME (COMMA names+=NAME)* CLOSE_SQUARE)
    AT type { $f = new TypeExpr.Fields(names($names), $type.t); }
  ;

unionType returns [TypeExpr t] locals [List<TypeExpr.Fields> items = new ArrayList<>()]
  : u=UNION_OPEN? o=OPEN_CURLY choice[$items] (COMMA choice[$items])* CLOSE_CURLY
    { $t = new TypeExpr.Union(from($u == null ? $o : $u), $items); }
  ;

choice[List<TypeExpr.Fields> items]
@init { expectChoice(); }
  : fields { $items.add($fields.f); }
  | n=(ATOM | NAME) { $items.add(new TypeExpr.Fields(List.of(), typeName($n))); }
  ;

ANY : 'any';
ATOM : 'int' | 'float' | 'bool' | 'char' | 'signal' | 'error';
BLOCK : 'block';
BOOL : 'true' | 'false';
CONST : 'const';
CONTAINER : 'vector' | 'swarm' | 'queue' | 'stream';
EMPTY : 'empty';
EXIT : 'return' | 'break';
FUNC : 'func' | '\\';
STRUCT : 'struct';
TRANSFORM : 'transform';
TUPLE : 'tuple';
TYPE : 'type';
UNION : 'union';
RESERVED : 'delay' | 'else' | 'funcdef' | 'group' | 'nil';
ERROR_NAME
  : ('REAL' | 'INT' | 'ZERODIV' | 'INTERPR' | 'BOUND' | 'BASEFUNC' | 'TYPE' | 'SIZE' | 'EMPTY' | 'SINGLE' | 'NO')? 'ERROR'
  ;

OPEN_ROUND : '(';
CLOSE_ROUND : ')';
OPEN_SQUARE : '[';
CLOSE_SQUARE : ']';
OPEN_CURLY : '{';
CLOSE_CURLY : '}';
COMMA : ',';
SEMICOLON : ';';
COLON : ':';
COLON_COLON : '::';
CARET : '^';
CARET_CARET : '^^';
BIND_LEFT : '<<';
BIND_RIGHT : '>>';
ARROW : '->';
DOT : '.';
AT : '@';
AMPERSAND : '&';
SIGNAL : '!';
STAR : '*';
SIGN : [+\-/%=<>|?#] | '/%' | '++' | '--' | '!=' | '<=' | '>=' | '??' | '..';
// Scanner splits it: `x:->>r` binds the result of `-`.
SIGN_THEN_BIND : [\->] '>>';

// FoldedChars shows the lexer any letter as a Latin one and any dash as a minus.
NAME : [a-zA-Z_] [a-zA-Z0-9_]*;
INT : [+\-]? Digits;
FLOAT : [+\-]? Digits ('.' Digits Exponent? | Exponent);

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

fragment Digits : [0-9]+;
fragment Exponent : [eE] [+\-]? Digits;
fragment InChar : ~['\\\r\n] | '\\' ~[\r\n];
fragment InString : ~["\\\r\n] | '\\' ~[\r\n];
fragment InComment : ~'*' | '*'+ ~[*/];
