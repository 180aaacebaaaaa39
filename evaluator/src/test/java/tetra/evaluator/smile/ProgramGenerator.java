package tetra.evaluator.smile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/**
 * Writes random programs, choosing each expression for its type. Now and then it takes a wrong type
 * on purpose, so that a program which the checker lets through by mistake is run too.
 */
final class ProgramGenerator {
  private static final String TYPES =
      """
      Point << @(x & y @int)
      Metres << @float
      Shape << @{Point, dot@signal, side@int}
      first << func v@any(*) -> any { v(0) >> return }
      swap << func (a@any, b@any) -> (any, any) { (b, a):return }
      map << func (v@any(*), f@func any -> any) -> any(*) { v::f:return }
      :+ << func (a@Point, b@Point) -> Point { ((a.x, b.x), (a.y, b.y))::+:Point:return }
      transform b@bool -> Metres { b^(1.0, 0.5):Metres:return }
      """;

  /** For each type, its forms. A hole such as {@code ‹int›} takes an expression of that type. */
  private static final Map<String, List<String>> FORMS =
      forms(
          """
      int: (‹int›, ‹int›):+ ; (‹int›, ‹int›):- ; (‹int›, ‹int›):* ; (‹int›, 7):% ; (‹int›, ‹int›):/ ; ‹int›:++ ; ‹int›:- ; ‹int›:--
      int: ‹(int, int)›:+ ; ‹(int, int)›:1 ; ‹(int, int)›:{‹bool›} ; ‹int(*)›:| ; ‹int(*)›:0 ; ‹int(*)›:{‹bool›:int} ; ‹int(*)›:first
      int: ‹float›:int ; ‹char›:int ; ‹bool›:int ; ‹Point›:.y ; ‹Shape›:.side ; ‹int[*]›:0 ; ‹int[*]›:pop:get ; ‹int{}›:get
      int: ‹int›:{‹func int -> int›} ; (‹bool›, ‹bool›):? ; (‹int›, 3):(<, =, >):? ; ‹int›:union:int ; ‹(int, bool)›:0
      int: (‹int›, ‹int›, ‹int›):{(‹int›, 3):%} ; (‹int›, ‹float›):true ; ‹int›:out ; ‹int›:(‹func int -> int›, ++):*
      float: (‹float›, ‹float›):+ ; (‹float›, ‹float›):* ; (‹float›, ‹float›):/ ; (0, ‹float›):- ; ‹float›:- ; ‹float›:sin ; ‹int›:float
      float: ‹bool›:Metres:float ; ‹float(*)›:0 ; (‹float›, ‹float›):swap:- ; ‹float(*)›:first
      bool: (‹int›, ‹int›):< ; (‹int›, ‹int›):= ; (‹float›, ‹float›):>= ; (‹float›, ‹float›):!= ; (‹char›, ‹char›):<= ; (‹bool›, ‹bool›):>
      bool: (‹bool›, ‹bool›):+ ; (‹bool›, ‹bool›):- ; (‹bool›, ‹bool›):* ; ‹bool›:not ; (‹bool›, ‹bool›, ‹bool›):and ; ‹int(*)›::bool:or
      bool: ‹int›:bool ; ‹int{}›:pop:is ; (‹Shape›:tag, Shape.dot):= ; ‹(int, bool)›:1 ; (‹int›, ‹int{}›):push
      bool: (‹func int -> int›, -):=
      char: (‹int›, 'a':int):+:char ; "xyz":{‹bool›:int} ; (‹char›, 2):dup:1
      (int, int): (‹int›, ‹int›) ; (‹int›, 5):/% ; ‹(int, int)›:(+, *) ; ‹(int, int)›:swap ; ‹Point›:tuple ; ‹(int, int)›::-
      (int, int): block { s@(int, int)¦ ‹int›:s(1)¦ ‹int›:s(0)¦ s:break } ; (‹(int, int)›, ‹(int, int)›):#::*
      (int, bool): (‹int›, ‹bool›) ; ‹int›:(++, bool) ; ‹int›:{(-, bool)}
      int(*): (‹int›, 2):dup ; ((‹int›, 3):%, 4):.. ; ‹int(*)›::{‹func int -> int›} ; ‹int(*)›:{(0, ‹bool›:int):..} ; ‹int{}›:vector
      int(*): (‹int(*)›, ‹func int -> int›):map ; (‹int(*)›, --):map ; ‹int[*]›:tuple ; (‹bool›, true):?? ; ‹(int, int)›:{(true, ‹bool›):??}
      int(*): ((‹int›, 2):dup, ‹(int, int)›):#::+ ; block { n << 1:++¦ s@int(n)¦ ‹int(*)›:s¦ s:break } ; ‹float(*)›::int
      float(*): ‹int(*)›::float ; (‹float›, 2):dup ; (0.0, 1.0, 0.5):.. ; ‹float(*)›::-
      int[*]: ‹int(*)›:swarm ; ‹int[*]›::{‹func int -> int›} ; ‹int[*]›:pop ; [‹bool›, true]:??
      int[*]: block { n << 2:!¦ s@int[n]¦ (‹int›, s[‹bool›:int]):push¦ ‹int›:s[1]¦ s:break }
      int{}: queue{‹int›, ‹int{}›} ; ‹int(*)›:queue ; ‹int{}›::++ ; ‹int›:queue{-, queue} ; block { q@int{}¦ ‹int(*)›::q¦ ‹int{}›:q¦ q:break }
      Point: ‹(int, int)›:Point ; (‹Point›, ‹Point›):+ ; ‹Shape›:Point ; block { p@Point¦ ‹int›:(p.x, p.y)¦ p:break }
      Shape: ‹Point›:Shape ; ‹int›:Shape.side ; ‹int›:Shape ; !:Shape.dot
      func int -> int: func int -> int { (_, ‹int›):+:return } ; func int -> int { ‹int› >> return }
      """);

  private static final Map<String, List<String>> LEAVES =
      forms(
          """
      int: 0 ; 1 ; 2 ; -3 ; 11 ; max_integer
      float: 0.5 ; -2.0 ; 3.25 ; 1e200 ; 0.0
      bool: true ; false ; (1, 2):<
      char: 'a' ; 'я'
      (int, int): (1, 2)
      (int, bool): (4, true)
      int(*): (1, 3):.. ; (5, 2):dup
      float(*): (1.0, 2.0):..
      int[*]: [1, 3]:..
      int{}: queue{1, 2}
      Point: (3, 4):Point
      Shape: 2:Shape.side ; (0, 1):Point:Shape
      func int -> int: block { f@func int -> int << ++¦ f:break } ; block { f@func int -> int << {-}¦ f >> break }
      """);

  private static final List<String> ALL_TYPES = List.copyOf(LEAVES.keySet());

  private final Random random;
  private final Predicate<String> banned;

  /**
   * Without it, delays stand only where they are opened at once, and compiled code assumes the
   * most.
   */
  private final boolean lazy;

  /** For each type, the names and calls that give it here. */
  private final List<Map.Entry<String, String>> visible = new ArrayList<>();

  private int names;

  ProgramGenerator(long seed) {
    this(seed, text -> false);
  }

  /** Uses no type or form whose text is banned. */
  ProgramGenerator(long seed, Predicate<String> banned) {
    this.banned = banned;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    lazy = random.nextBoolean();
  }

  private static Map<String, List<String>> forms(String table) {
    Map<String, List<String>> forms = new LinkedHashMap<>();
    table
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(
            row ->
                Arrays.stream(row[1].split(" ; "))
                    .forEach(
                        form ->
                            forms
                                .computeIfAbsent(row[0], unused -> new ArrayList<>())
                                .add(form.replace('¦', ';'))));
    return forms;
  }

  private String pick(List<String> choices) {
    List<String> allowed = choices.stream().filter(banned.negate()).toList();
    return allowed.get(random.nextInt(allowed.size()));
  }

  private String anyType() {
    return random.nextInt(3) == 0 ? "int" : pick(ALL_TYPES);
  }

  /** Defines {@code main}. Each function may call those before it, and itself a few times. */
  String program() {
    StringBuilder text = new StringBuilder(TYPES);
    String constant = anyType();
    text.append("constant << ").append(expression(constant, 2)).append(";\n");
    visible.add(Map.entry(constant, "constant"));
    List<String> calls = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      String a = anyType();
      String result = anyType();
      int outside = visible.size();
      visible.add(Map.entry("int", "n"));
      visible.add(Map.entry(a, "a"));
      String exit = lazy && random.nextBoolean() ? " >> return" : ":return";
      String again = "(n:--, %s):f%d".formatted(expression(a, 1), i);
      String body =
          random.nextBoolean()
              ? expression(result, 3)
              : "{(n, 0):>}^({%s}, {%s})".formatted(again, expression(result, 2));
      text.append(
          "f%d << func (n@int, a@%s) -> @%s\n{ %s%s }\n".formatted(i, a, result, body, exit));
      visible.subList(outside, visible.size()).clear();
      visible.add(Map.entry(result, "(2, ‹%s›):f%d".formatted(a, i)));
      calls.add(fill("(2, ‹%s›):f%d".formatted(a, i), 1));
    }
    return text.append(
            "main << func { (%s):out:signal:return }\n".formatted(String.join(", ", calls)))
        .toString();
  }

  private String expression(String wanted, int depth) {
    String type = random.nextInt(200) == 0 ? anyType() : wanted;
    List<String> named =
        visible.stream()
            .filter(entry -> entry.getKey().equals(type))
            .map(Map.Entry::getValue)
            .filter(form -> depth > 0 || !form.contains("‹"))
            .toList();
    if (!named.isEmpty() && random.nextInt(depth <= 0 ? 4 : 12) < 3) {
      return fill(pick(named), depth - 1);
    }
    if (depth <= 0) {
      return pick(LEAVES.get(type));
    }
    String form =
        switch (random.nextInt(14)) {
          case 0 -> "{‹bool›}^({‹T›}, {‹T›})" + (lazy ? "" : ":!");
          case 1 -> "(‹T›, {‹T›}):{‹bool›}" + (lazy ? "" : ":!");
          case 2, 3 -> lazy ? pick(List.of("{‹T›}", "{‹T›:out}", "(‹T›, {!:error}):0")) : "{‹T›}:!";
          case 4 -> binding(type, depth);
          case 5 -> "block { s@T; ‹T›:s; s:break }";
          default -> pick(FORMS.get(type));
        };
    form = banned.test(form) ? "‹T›" : form;
    return fill(form.replace("‹T›", "‹" + type + "›").replace("@T;", "@" + type + ";"), depth - 1);
  }

  private String binding(String type, int depth) {
    String local = anyType();
    String name = "v" + names++;
    String value = expression(local, depth - 1);
    visible.add(Map.entry(local, name));
    String result = expression(type, depth - 1);
    visible.remove(visible.size() - 1);
    return "block { %s << %s; %s%s }".formatted(name, value, result, lazy ? " >> break" : ":break");
  }

  private String fill(String form, int depth) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int hole = form.indexOf('‹'); hole >= 0; hole = form.indexOf('‹', done)) {
      text.append(form, done, hole);
      done = form.indexOf('›', hole) + 1;
      text.append(expression(form.substring(hole + 1, done - 1), depth));
    }
    return text.append(form, done, form.length()).toString();
  }
}
