package tetra.evaluator.pifagor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes random programs that always end, rich in the idioms that the compiler treats specially.
 */
final class ProgramGenerator {
  private static final List<String> ATOMS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "-1",
          "7",
          "max_integer",
          "min_integer",
          "2.5",
          "true",
          "false",
          ".",
          "'a'",
          "\"ab\"",
          "ZERODIVIDE",
          "(.)",
          "(1,6):..",
          "async(1,2)");
  private static final List<String> FUNCTIONS =
      List.of(
          "+", "-", "*", "/", "%", "<", "=", "!=", "|", "#", "?", "()", "[]", "{}", ".", "1", "2",
          "-1", "0", "true", "false", "type", "int", "bool", "[+,-]", "(<,>=)", "[1,2]");
  private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "=", "!=");

  private final Random random;
  private final boolean prints;
  private final List<String> functions = new ArrayList<>();
  private int names;

  ProgramGenerator(long seed, boolean prints) {
    this.random = new Random(seed);
    this.prints = prints;
  }

  /** Each function calls only earlier ones, or itself with a smaller count. */
  String program() {
    StringBuilder text =
        new StringBuilder(
            "slow << funcdef n { (0, {(n,1):-:slow}):[((n,0):[<=,>]):?]:. >> return }\n");
    for (int i = 0; i < 3; i++) {
      text.append(
          "f%d << funcdef x { %s }\n".formatted(i, body(2, List.of("x", "x:1", "x:2"), "return")));
      functions.add("f" + i);
    }
    List<String> state = List.of("p:1", "p:2");
    return text
        + "loop << funcdef p { (%s, {((p:1,1):-, (%s, 0):1):loop}):[((p:1,0):[=,>]):?]:. >> return }\n"
            .formatted(expression(1, state), expression(2, state));
  }

  String calls() {
    List<String> calls = new ArrayList<>();
    for (String function : functions) {
      calls.add("(%s, %s):%s".formatted(number(0, List.of()), number(0, List.of()), function));
      calls.add(expression(1, List.of()) + ":" + function);
      calls.add("((1,4):.., (5,2,-1):..):#:[]:" + function);
    }
    return "[" + String.join(", ", calls) + ", (2, 1):loop]";
  }

  /** An expression with no free names. */
  String expression() {
    return expression(2, List.of());
  }

  /** One function, and not the signal, which a data list of functions would drop. */
  String predefinedFunction() {
    return pick(FUNCTIONS.stream().filter(f -> !f.equals(".") && !f.contains(",")).toList());
  }

  private String body(int depth, List<String> outer, String exit) {
    List<String> scope = new ArrayList<>(outer);
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(3); i > 0; i--) {
      String name = "v" + names++;
      text.append(name).append(" << ").append(expression(depth, scope)).append("; ");
      scope.add(name);
    }
    return text + expression(depth, scope) + " >> " + exit;
  }

  private String expression(int depth, List<String> scope) {
    if (depth == 0) {
      return random.nextInt(3) > 0 && !scope.isEmpty() ? pick(scope) : pick(ATOMS);
    }
    Supplier<String> sub = () -> expression(depth - 1, scope);
    String name = "v" + names++;
    List<String> inner = Stream.concat(scope.stream(), Stream.of(name)).toList();
    return switch (random.nextInt(20)) {
      case 0, 1 -> number(depth, scope);
      case 2 -> condition(depth - 1, scope);
      case 3 -> "(%s, %s):%s".formatted(sub.get(), sub.get(), pick(FUNCTIONS));
      case 4 -> sub.get() + ":" + pick(FUNCTIONS);
      case 5 ->
          pick(List.of("(%s, %s)", "[%s, %s]", "{%s, %s}", "(%s, %s, 1)"))
              .formatted(sub.get(), sub.get());
      case 6, 7 ->
          "(%s, {%s}):[%s]%s"
              .formatted(
                  sub.get(),
                  sub.get(),
                  choice(depth - 1, scope),
                  random.nextInt(4) > 0 ? ":." : "");
      case 8 ->
          "[%s]^({%s}, {%s}, %s):."
              .formatted(choice(depth - 1, scope), sub.get(), sub.get(), sub.get());
      case 9 ->
          "block { %s << ({%s}, %s); %s:[%s]:break }"
              .formatted(name, sub.get(), sub.get(), name, choice(depth - 1, scope));
      case 10 -> "block { %s }".formatted(body(depth - 1, scope, "break"));
      case 11 ->
          "%s:funcdef %s { %s }".formatted(sub.get(), name, body(depth - 1, inner, "return"));
      case 12 ->
          "%s:%s else [%s]"
              .formatted(sub.get(), function(), random.nextBoolean() ? function() : sub.get());
      case 13 -> "(%s, %s):%s".formatted(sub.get(), sub.get(), function());
      case 14 -> "%s:[%s, %s]".formatted(sub.get(), function(), function());
      case 15 -> "%s:[%s]".formatted(sub.get(), condition(depth - 1, scope));
      case 16 ->
          "%s:[(%s, %d):..]"
              .formatted(
                  sub.get(),
                  pick(List.of("1", "2", "0", "[1.5]", "[true:int]")),
                  random.nextInt(4));
      case 17 -> "(%s:[]:%s)".formatted(sub.get(), function());
      case 18 -> "(%s, 40000:slow):1".formatted(sub.get());
      default -> sub.get() + (prints ? ":out" : ":" + function());
    };
  }

  private String number(int depth, List<String> scope) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? expression(0, scope) : String.valueOf(random.nextInt(7) - 2);
    }
    return "(%s, %s):%s"
        .formatted(
            number(depth - 1, scope),
            expression(0, scope),
            pick(List.of("+", "-", "*", "%:1", "%:2", "/")));
  }

  private String condition(int depth, List<String> scope) {
    if (depth > 0 && random.nextBoolean()) {
      return "(%s, %s):%s"
          .formatted(
              condition(depth - 1, scope),
              condition(depth - 1, scope),
              pick(List.of("+", "*", "-", "*:-")));
    }
    return "(%s, %s):%s".formatted(number(depth, scope), number(0, scope), pick(COMPARISONS));
  }

  private String choice(int depth, List<String> scope) {
    return switch (random.nextInt(5)) {
      case 0 -> "(%s, %s):?".formatted(condition(depth, scope), condition(depth, scope));
      case 1 -> number(0, scope);
      default ->
          "((%s, %s):%s):?"
              .formatted(
                  number(depth, scope),
                  number(0, scope),
                  pick(List.of("[<,>=]", "[=,!=]", "[=,>]", "[<,=,>]", "[<=,>=]")));
    };
  }

  private String function() {
    return pick(functions.isEmpty() || random.nextInt(4) == 0 ? FUNCTIONS : functions);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
