package tetra.parser.u.builtin;

import java.util.ArrayList;
import java.util.List;

/**
 * The ways to call each built-in, in the order in which they are tried. The letter of a parameter
 * is its type: {@code n} number, {@code i} whole number, {@code b} Boolean, {@code s} string,
 * {@code l} sequence, {@code q} sequence or string, {@code p} picture, {@code f} and {@code g}
 * function, {@code x} and {@code y} anything.
 */
public enum Form {
  ADD(Builtin.PLUS, "n1 n2"),
  CONCATENATE(Builtin.PLUS, "q1 q2"),
  NEGATE(Builtin.MINUS, "n"),
  FLIP_VERTICALLY(Builtin.MINUS, "p"),
  SUBTRACT(Builtin.MINUS, "n1 n2"),
  REMOVE(Builtin.MINUS, "q1 q2"),
  ABOVE(Builtin.MINUS, "p1 p2"),
  SIGN(Builtin.STAR, "n"),
  MULTIPLY(Builtin.STAR, "n1 n2"),
  REPEAT(Builtin.STAR, "q i"),
  POWER(Builtin.CARET, "n1 n2"),
  REPEATEDLY(Builtin.CARET, "f i"),
  TURN(Builtin.CARET, "p i"),
  RECIPROCAL(Builtin.COLON, "n"),
  DIVIDE(Builtin.COLON, "n1 n2"),
  PIECES_BY_COUNT(Builtin.COLON, "q i"),
  PIECES_BY_LENGTH(Builtin.COLON, "i q"),
  FLOOR(Builtin.ROUND_DOWN, "n"),
  FLOOR_DIVIDE(Builtin.ROUND_DOWN, "n1 n2"),
  CEILING(Builtin.ROUND_UP, "n"),
  CEILING_DIVIDE(Builtin.ROUND_UP, "n1 n2"),
  NEAREST(Builtin.ROUND, "n"),
  NEAREST_DIVIDE(Builtin.ROUND, "n1 n2"),
  NUMBER_LESS(Builtin.LESS, "n1 n2"),
  STRING_LESS(Builtin.LESS, "s1 s2"),
  TAKE_FIRST(Builtin.LESS, "i q"),
  FOLD_RIGHT(Builtin.LESS, "f q"),
  COMPOSE(Builtin.LESS, "f g"),
  UNCURRY(Builtin.LESS, "f"),
  NUMBER_AT_MOST(Builtin.AT_MOST, "n1 n2"),
  STRING_AT_MOST(Builtin.AT_MOST, "s1 s2"),
  NUMBER_AT_LEAST(Builtin.AT_LEAST, "n1 n2"),
  STRING_AT_LEAST(Builtin.AT_LEAST, "s1 s2"),
  NUMBER_GREATER(Builtin.GREATER, "n1 n2"),
  STRING_GREATER(Builtin.GREATER, "s1 s2"),
  TAKE_LAST(Builtin.GREATER, "i q"),
  FOLD_LEFT(Builtin.GREATER, "f q"),
  PIPE(Builtin.GREATER, "f g"),
  CURRY(Builtin.GREATER, "f"),
  EQUAL(Builtin.EQUALS, "x y"),
  UNEQUAL(Builtin.DIFFERS, "x y"),
  ABSOLUTE(Builtin.PIPE_SIGN, "n"),
  FLIP_HORIZONTALLY(Builtin.PIPE_SIGN, "p"),
  COMMUTE(Builtin.PIPE_SIGN, "f"),
  EITHER(Builtin.PIPE_SIGN, "b1 b2"),
  GREATEST(Builtin.PIPE_SIGN, "n1 n2"),
  UNION(Builtin.PIPE_SIGN, "q1 q2"),
  BESIDE(Builtin.PIPE_SIGN, "p1 p2"),
  FEED(Builtin.PIPE_SIGN, "x f"),
  BOTH(Builtin.AMPERSAND, "b1 b2"),
  LEAST(Builtin.AMPERSAND, "n1 n2"),
  INTERSECTION(Builtin.AMPERSAND, "q1 q2"),
  OVER(Builtin.AMPERSAND, "p1 p2"),
  RANGE(Builtin.COMMA, "n1 n2"),
  STEPPED_RANGE(Builtin.COMMA, "n1 [n2;n3]"),
  CLOSED_RANGE(Builtin.COMMAS, "n1 n2"),
  STEPPED_CLOSED_RANGE(Builtin.COMMAS, "n1 [n2;n3]"),
  LENGTH(Builtin.HASH, "q"),
  FLIP_FALLING(Builtin.BACKSLASH, "p"),
  PREPEND(Builtin.BACKSLASH, "x q"),
  FRONT_PAIR(Builtin.BACKSLASH, "x y"),
  FLIP_RISING(Builtin.SLASH, "p"),
  APPEND(Builtin.SLASH, "q x"),
  BACK_PAIR(Builtin.SLASH, "x y"),
  NOT(Builtin.TILDE, "b"),
  COMPLEMENT(Builtin.TILDE, "f"),
  REVERSE(Builtin.TILDE, "q"),
  MAP(Builtin.BANG, "f q"),
  MAP_WHERE(Builtin.BANG, "[f;g] q"),
  FILTER(Builtin.PERCENT, "f q"),
  LOOK_UP(Builtin.PERCENT, "l x"),
  LOOK_UP_OR(Builtin.PERCENT, "l x y"),
  PARTITION(Builtin.PERCENTS, "f q"),
  TRANSPOSE(Builtin.PIPES, "l"),
  APPLY(Builtin.DOT, "f x"),
  ELEMENT(Builtin.DOT, "q i"),
  FIND(Builtin.DOT, "q f"),
  INT(Builtin.INT, "n"),
  RAT(Builtin.RAT, "n i"),
  GCD(Builtin.GCD, "n1 n2"),
  LCM(Builtin.LCM, "n1 n2"),
  DIAG(Builtin.DIAG, "l"),
  SIN(Builtin.SIN, "n"),
  COS(Builtin.COS, "n"),
  TAN(Builtin.TAN, "n"),
  ASIN(Builtin.ASIN, "n"),
  ACOS(Builtin.ACOS, "n"),
  ATAN(Builtin.ATAN, "n1 n2"),
  LOG(Builtin.LOG, "n1 n2"),
  RANDOM(Builtin.RANDOM, "n1 n2"),
  EMPTY(Builtin.EMPTY, "x"),
  FST(Builtin.FST, "q"),
  BST(Builtin.BST, "q"),
  BUTF(Builtin.BUTF, "q"),
  BUTB(Builtin.BUTB, "q"),
  ROL(Builtin.ROL, "q"),
  ROR(Builtin.ROR, "q"),
  CUT_AT(Builtin.CUT, "i q"),
  CUT_WHILE(Builtin.CUT, "f q"),
  UPDATE_AT(Builtin.UPDATE, "[i;f] q"),
  UPDATE_WHERE(Builtin.UPDATE, "[f;g;y] q"),
  BEFORE_INDEX(Builtin.BEFORE, "[i;y] q"),
  BEFORE_MATCH(Builtin.BEFORE, "[f;g;y] q"),
  AFTER_INDEX(Builtin.AFTER, "[i;y] q"),
  AFTER_MATCH(Builtin.AFTER, "[f;g;y] q"),
  COUNT(Builtin.COUNT, "f q"),
  MIN(Builtin.MIN, "l"),
  MAX(Builtin.MAX, "l"),
  SUM(Builtin.SUM, "l"),
  PROD(Builtin.PROD, "l"),
  AND(Builtin.AND, "l"),
  OR(Builtin.OR, "l"),
  ALL(Builtin.ALL, "q f"),
  ANY(Builtin.ANY, "q f"),
  IN(Builtin.IN, "x q"),
  SCANL(Builtin.SCANL, "f q"),
  SCANR(Builtin.SCANR, "f q"),
  FROM(Builtin.FROM, "f x"),
  ITERATE(Builtin.ITERATE, "f i x"),
  EQSEQ(Builtin.EQSEQ, "q1 q2"),
  ASPREFIX(Builtin.ASPREFIX, "q1 q2"),
  ASSUFFIX(Builtin.ASSUFFIX, "q1 q2"),
  ASINFIX(Builtin.ASINFIX, "q1 q2"),
  ASSORT(Builtin.ASSORT, "q"),
  SPLIT(Builtin.SPLIT, "q1 q2"),
  JOIN(Builtin.JOIN, "l x"),
  FLATTEN(Builtin.FLATTEN, "x"),
  CART(Builtin.CART, "l"),
  SORT(Builtin.SORT, "f q"),
  GRADE(Builtin.GRADE, "f q"),
  CODES(Builtin.CCVT, "s"),
  CHARACTER(Builtin.CCVT, "i"),
  CHARACTERS(Builtin.CCVT, "l"),
  FRM(Builtin.FRM, "s x"),
  ID(Builtin.ID, "x"),
  CONST(Builtin.CONST, "x"),
  WHEN(Builtin.WHEN, "f b"),
  ON_EACH(Builtin.ON, "f g"),
  ON_ALL(Builtin.ON, "f l"),
  BEYOND(Builtin.BEYOND, "f g"),
  WITHEQ(Builtin.WITHEQ, "f x"),
  NIL(Builtin.NIL, "x"),
  VAL(Builtin.VAL, "x"),
  TYPE(Builtin.TYPE, "x"),
  NEXT(Builtin.NEXT, "x y"),
  PREV(Builtin.PREV, "x y"),
  WRITE(Builtin.WRITE, "x q"),
  WRITA(Builtin.WRITA, "x q"),
  READS(Builtin.READS, "s l"),
  READF(Builtin.READF, "s l"),
  TIME(Builtin.TIME, "s"),
  DELAY(Builtin.DELAY, "n"),
  PICTURE(Builtin.PICTURE, "[n1;n2;n3;n4] l"),
  BAR(Builtin.BAR, "n"),
  BLANK(Builtin.BLANK, "n"),
  ARM(Builtin.ARM, "n1 n2"),
  ASPECT(Builtin.STRETCH, "p"),
  WITH_ASPECT(Builtin.STRETCH, "p n"),
  OWN_COLOUR(Builtin.COLOUR, "p"),
  WITH_COLOUR(Builtin.COLOUR, "[n1;n2;n3] p"),
  OPACITY(Builtin.OPAQUE, "p"),
  WITH_OPACITY(Builtin.OPAQUE, "n p"),
  DRAW(Builtin.DRAW, "p [s;x;y]");

  private final Builtin builtin;
  private final String parameters;

  Form(Builtin builtin, String parameters) {
    this.builtin = builtin;
    this.parameters = parameters;
  }

  public Builtin builtin() {
    return builtin;
  }

  /** One that is the argument itself, or several for its elements. One may be {@code [a;b]}. */
  public List<String> parameters() {
    return List.of(parameters.split(" ", -1));
  }

  /** The form as code, such as {@code n1 + n2} or {@code sin.n}. */
  public String signature() {
    List<String> all = parameters();
    return switch (all.size()) {
      case 1 -> builtin.spelling() + "." + all.get(0);
      case 2 -> all.get(0) + " " + builtin.spelling() + " " + all.get(1);
      default -> builtin.spelling() + ".[" + String.join(";", all) + "]";
    };
  }

  public static List<Form> of(Builtin builtin) {
    List<Form> forms = new ArrayList<>();
    for (Form form : values()) {
      if (form.builtin == builtin) {
        forms.add(form);
      }
    }
    return forms;
  }
}
