package tetra.parser.u.builtin;

import tetra.parser.model.PredefinedBuilder;

/** An example or two of each built-in and constant, which hover shows and a test runs. */
final class BuiltinExamples {
  private BuiltinExamples() {}

  static PredefinedBuilder add(Builtin builtin, PredefinedBuilder row) {
    return builtin.isWord() ? ofWord(builtin, row) : ofSymbol(builtin, row);
  }

  private static PredefinedBuilder ofSymbol(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case PLUS -> row.sample("1+2*3", "9").sample("\"ab+\"cd", "\"abcd");
      case MINUS ->
          row.sample("7-5", "2")
              .sample("[1;2;1;3]-[1;3]", "[2;1]")
              .sample("bar.2-(bar.2)", "<picture 1>");
      case STAR -> row.sample("6*7", "42").sample("\"ab*2", "\"abab");
      case CARET -> row.sample("2^10", "1024").sample("_*2^3 . 1", "8");
      case COLON -> row.sample("6:4", "1.5").sample("2:\"abcde", "[\"ab;\"cd;'e]");
      case ROUND_DOWN -> row.sample("17<:5", "[3;2]");
      case ROUND_UP -> row.sample("17>:5", "[4;-3]");
      case ROUND -> row.sample("|:![2.5;3.5]", "[2;4]");
      case LESS -> row.sample("2<\"abc", "\"ab").sample("-<[6;3;9]", "12");
      case AT_MOST -> row.sample("2<=2", "$t");
      case AT_LEAST -> row.sample("\"ab>=\"b", "$f");
      case GREATER -> row.sample("+>[1;2;3]", "6").sample("_+1>(_*2).4", "10");
      case EQUALS -> row.sample("[1;\"ab]=[1;\"ab]", "$t");
      case DIFFERS -> row.sample("\"ab<>['a;'b]", "$t");
      case PIPE_SIGN -> row.sample("3|5", "5").sample("bar.2|(bar.1)", "<picture 3>");
      case AMPERSAND -> row.sample("[1;2;2;3]&[2;3]", "[2;2;3]");
      case COMMA -> row.sample("0,4", "[0;1;2;3]");
      case COMMAS -> row.sample("1,,[7;3]", "[1;4;7]");
      case HASH -> row.sample("#.\"abc", "3");
      case BACKSLASH -> row.sample("1\\[2;3]", "[1;2;3]");
      case SLASH -> row.sample("[1;2]/3", "[1;2;3]");
      case TILDE -> row.sample("~.\"abc", "\"cba");
      case BANG -> row.sample("_*2![1;2]", "[2;4]");
      case PERCENT -> row.sample("_>2%[1;3;5]", "[3;5]").sample("[['a;1];['b;2]]%'b", "2");
      case PERCENTS -> row.sample("_>2%%[1;3;5]", "[[3;5];[1]]");
      case PIPES -> row.sample("[1;2]||\"ab", "[[1;'a];[2;'b]]");
      case DOT -> row.sample("-.(2+3)", "-5").sample("[7;8;9].-1", "9");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static PredefinedBuilder ofWord(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case INT -> row.sample("int.-2.7", "-2");
      case RAT -> row.sample("$pi rat 100", "[3;14;99]");
      case GCD -> row.sample("12 gcd 30", "6");
      case LCM -> row.sample("4 lcm 6", "12");
      case DIAG -> row.sample("3 diag 4", "5");
      case SIN -> row.sample("sin.($pi:2)", "1");
      case COS -> row.sample("cos.$pi", "-1");
      case TAN -> row.sample("tan.($pi:4)", "1");
      case ASIN -> row.sample("asin.2", "$");
      case ACOS -> row.sample("acos.1", "0");
      case ATAN -> row.sample("1 atan 1*4", "3.1415926535898");
      case LOG -> row.sample("2 log 8", "3");
      case RANDOM -> row.sample("100 random 1", "23");
      case EMPTY -> row.sample("empty.[]", "$t");
      case FST -> row.sample("fst.\"abc", "'a");
      case BST -> row.sample("bst.\"abc", "'c");
      case BUTF -> row.sample("butf.\"abc", "\"bc");
      case BUTB -> row.sample("butb.\"abc", "\"ab");
      case ROL -> row.sample("rol.\"abc", "\"bca");
      case ROR -> row.sample("ror.\"abc", "\"cab");
      case CUT -> row.sample("2 cut \"abcde", "[\"ab;\"cde]");
      case UPDATE -> row.sample("[1;_*10] update [1;2;3]", "[1;20;3]");
      case BEFORE -> row.sample("[1;'x] before \"ab", "\"axb");
      case AFTER -> row.sample("[1;'x] after \"ab", "\"abx");
      case COUNT -> row.sample("_>1 count [1;2;3]", "2");
      case MIN -> row.sample("min.[3;1;2]", "1");
      case MAX -> row.sample("max.[3;1;2]", "3");
      case SUM -> row.sample("sum.(1,,10)", "55");
      case PROD -> row.sample("prod.(1,,5)", "120");
      case AND -> row.sample("and.[$t;$f]", "$f");
      case OR -> row.sample("or.[$t;$f]", "$t");
      case ALL -> row.sample("[1;2] all (_>0)", "$t");
      case ANY -> row.sample("[1;2] any (_>5)", "$f");
      case IN -> row.sample("'b in \"abc", "$t");
      case SCANL -> row.sample("- scanl [6;3;9]", "[6;3;-6]");
      case SCANR -> row.sample("- scanr [6;3;9]", "[12;-6;9]");
      case FROM -> row.sample("@{n (n>0) :: [n;n-1]} from 3", "[3;2;1]");
      case ITERATE -> row.sample("iterate.[_*2;3;1]", "[1;2;4;8]");
      case EQSEQ -> row.sample("\"ab eqseq ['a;'b]", "$t");
      case ASPREFIX -> row.sample("\"ab asprefix \"abcd", "[\"ab;\"cd]");
      case ASSUFFIX -> row.sample("\"cd assuffix \"abcd", "[\"ab;\"cd]");
      case ASINFIX -> row.sample("\"bc asinfix \"abcd", "['a;\"bc;'d]");
      case ASSORT -> row.sample("assort.\"abab", "[\"aa;\"bb]");
      case SPLIT -> row.sample("'(to be) split '( )", "[\"to;\"be]");
      case JOIN -> row.sample("[\"to;\"be] join '-", "'(to-be)");
      case FLATTEN -> row.sample("flatten.[1;[2;[3]]]", "[1;2;3]");
      case CART -> row.sample("\"ab cart \"xy", "[\"ax;\"ay;\"bx;\"by]");
      case SORT -> row.sample("< sort [3;1;2]", "[1;2;3]");
      case GRADE -> row.sample("< grade [3;1;2]", "[1;2;0]");
      case CCVT -> row.sample("ccvt.\"AB", "[65;66]");
      case FRM -> row.sample("'(+7.2) frm $pi", "'(  +3.14)");
      case ID -> row.sample("1 id 2", "[1;2]");
      case CONST -> row.sample("const.0![1;2]", "[0;0]");
      case WHEN -> row.sample("- when $f.5", "5");
      case ON -> row.sample(": on [sum;#].[1;2;6]", "3");
      case BEYOND -> row.sample("_*2 beyond (_<10).1", "[8;16]");
      case WITHEQ -> row.sample("<= witheq (assort.[1;3;2;4])", "[[1;3];[2;4]]");
      case NIL -> row.sample("nil.(fst.[])", "$t");
      case VAL -> row.sample("val.0", "$t");
      case TYPE -> row.sample("type.+", "\"fun");
      case NEXT -> row.sample("1 next 2", "2");
      case PREV -> row.sample("1 prev 2", "1");
      case WRITE -> row.sample("$ write [\"x;'=;2]", "'(x = 2)");
      case WRITA -> row.sample("$ writa [1;2]", "'(1 2)");
      case READS -> row.sample("'(12 ab c) reads [\"num;\"str]", "[12;\"ab;'( c)]");
      case READF -> row.sample("'(missing.txt) readf []", "$");
      case TIME -> row.sample("#.(time.'p)", "19");
      case DELAY -> row.sample("delay.0", "$");
      case PICTURE -> row.sample("[0;2;0;1] picture [['P;$;1;0; 0;0; 2;0; 0;1]]", "<picture 2>");
      case BAR -> row.sample("bar.2", "<picture 2>");
      case BLANK -> row.sample("opaque.(blank.2)", "0");
      case ARM -> row.sample("2 arm 3", "<picture 1.5>");
      case STRETCH -> row.sample("bar.1 stretch 3", "<picture 3>");
      case COLOUR -> row.sample("colour.([1;0;0] colour (bar.1))", "[1;0;0]");
      case OPAQUE -> row.sample("opaque.(0.5 opaque (bar.1))", "0.5");
      case DRAW -> row.sample("$np draw ['(a.svg);100;$]", "$f");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  static PredefinedBuilder add(Constant constant, PredefinedBuilder row) {
    return switch (constant) {
      case UNDEFINED -> row.sample("fst.[]", "$");
      case TRUE -> row.sample("$t+$t", "2");
      case FALSE -> row.sample("~.$f", "$t");
      case INFINITY -> row.sample("1:0", "$pinf");
      case NEGATIVE_INFINITY -> row.sample("max.[]", "$ninf");
      case E -> row.sample("$e", "2.718281828459");
      case PI -> row.sample("$pi", "3.1415926535898");
      case NO_PICTURE -> row.sample("$np|(bar.2)", "<picture 2>");
    };
  }
}
