package tetra.evaluator.pifagor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes random programs that typed code can mostly run. Each function takes a count, an integer, a
 * number and a list, and calls itself or another function with a smaller count.
 */
final class TypedProgramGenerator {
  private static final int FUNCTIONS = 3;

  private final Random random;

  TypedProgramGenerator(long seed) {
    random = new Random(seed);
  }

  String program() {
    StringBuilder text = new StringBuilder("pair << funcdef p { (p:2, p:1) >> return }\n");
    for (int i = 0; i < FUNCTIONS; i++) {
      String step =
          pick("%1$s", "%1$s", "(%1$s, %2$s):+", "(%3$s, %1$s):2", "(%1$s, %2$s):pair:2")
              .formatted(call(), random.nextBoolean() ? call() : integer(1), any(1));
      text.append(
          """
          f%d << funcdef p {
            n << p:1; i << p:2; x << p:3; v << p:4;
            ({%s}, {%s}):[((n, 0):[<=, >]):?]:. >> return
          }
          """
              .formatted(i, random.nextInt(3) > 0 ? integer(2) : any(2), step));
    }
    return text.toString();
  }

  /** The first calls are tame, so that the later ones meet typed code. */
  String calls() {
    List<String> calls = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      calls.add(
          "((%d, %s, %s, %s):f%d)"
              .formatted(
                  i < FUNCTIONS ? 0 : random.nextInt(4),
                  i < 8 ? pick("1", "2", "3") : pick("0", "-1", "max_integer", "1.5"),
                  i < 8 ? "1.5" : pick("0.0", "1.0e308", "2"),
                  i < 8 ? "(4, 1, 2, 3, 2, 1)" : pick("(1)", "(1, 3):..", "(1, 2.5, (3))"),
                  i % FUNCTIONS));
    }
    return "(" + String.join(", ", calls) + ")";
  }

  private String call() {
    return "((n, 1):-, %s, %s, %s):f%d"
        .formatted(integer(1), number(1), list(1), random.nextInt(FUNCTIONS));
  }

  private String any(int depth) {
    return switch (random.nextInt(5)) {
      case 0 -> number(depth);
      case 1 -> truth(depth);
      case 2 -> list(depth);
      case 3 -> "%s:[%s]".formatted(integer(depth), truth(depth - 1));
      default -> "(%s, %s)".formatted(integer(depth), number(depth));
    };
  }

  private String integer(int depth) {
    if (depth <= 0) {
      return pick("i", "i", "n", "1", "2", "3");
    }
    return switch (random.nextInt(6)) {
      case 0 -> list(depth - 1) + pick(":|", ":1", ":[i]");
      case 1 -> choice(depth, integer(depth - 1), integer(depth - 1));
      case 2 -> "(%s, %s):?".formatted(truth(depth - 1), pick("false", truth(0)));
      default ->
          "(%s, %s):%s"
              .formatted(
                  integer(depth - 1), integer(depth - 1), pick("+", "+", "-", "*", "%:1", "%:2"));
    };
  }

  private String number(int depth) {
    if (depth <= 0) {
      return pick("x", "x", "0.5", "i");
    }
    return random.nextInt(4) == 0
        ? choice(depth, number(depth - 1), number(depth - 1) + ":-")
        : "(%s, %s):%s".formatted(number(depth - 1), number(depth - 1), pick("+", "-", "*", "/"));
  }

  private String truth(int depth) {
    if (depth > 0 && random.nextBoolean()) {
      return "(%s, %s):%s"
          .formatted(truth(depth - 1), truth(depth - 1), pick("+", "*", "*:-", "="));
    }
    return "(%s, %s):%s"
        .formatted(number(depth), integer(depth), pick("<", "<=", ">", ">=", "=", "!="));
  }

  private String list(int depth) {
    if (depth <= 0) {
      return "v";
    }
    String list = list(depth - 1);
    return switch (random.nextInt(6)) {
      case 0 -> list + pick(":-1", ":-2", ":[i:-]", ":[v:|:-]", ":[(1, n):..]", ":[(2, 3):..]");
      case 1 -> "(%s, %s:[])".formatted(integer(depth - 1), list);
      case 2 -> "(%s:[], %s)".formatted(list, pick("i", "x", "v:[]", "i, n"));
      case 3 -> choice(depth, list, pick("(i, n)", "(1, 2, 3)", "(1, 4):..", "(i, 3):dup"));
      default -> list;
    };
  }

  private String choice(int depth, String first, String second) {
    return "block { t << %s; (%s, {%s}):[(t, t:-):?]:. >> break }"
        .formatted(truth(depth - 1), first, second);
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
