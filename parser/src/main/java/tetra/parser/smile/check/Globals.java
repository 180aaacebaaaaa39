package tetra.parser.smile.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.ForeignWordTable;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.TypeExpr;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.NamedType;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Span;
import tetra.parser.util.SimilarNames;

/** The top-level names of a file. Once the file is checked, any thread may read them. */
final class Globals {
  /** The limit on nested expressions, together with chains of definitions that need one another. */
  static final int MAX_DEPTH = 20_000;

  private static final int MAX_SUGGESTIONS = 50;
  private static final Map<String, Integer> LIMITS =
      Map.of("max_integer", Integer.MAX_VALUE, "min_integer", Integer.MIN_VALUE);

  final TypeFactory types = new TypeFactory();
  final Map<String, Global> names = new LinkedHashMap<>();
  final Map<Type, Global> transforms = new LinkedHashMap<>();

  /** The declarations of each function and transform. */
  final Map<Routine, List<Findings>> homes = new HashMap<>();

  /** Named types that exist, but whose definitions have not been read yet. */
  private final Deque<Global> undefined = new ArrayDeque<>();

  /** Counts down, so that a file full of unknown names is not searched for each of them. */
  private final AtomicLong suggestionsLeft = new AtomicLong(MAX_SUGGESTIONS);

  private int typeDepth;

  @Nullable Global find(String name) {
    return names.get(name);
  }

  List<Findings> homesOf(Routine routine) {
    return homes.getOrDefault(routine, List.of());
  }

  static @Nullable Integer limit(String name) {
    return LIMITS.get(name);
  }

  /** The value of a static integer or boolean. */
  @Nullable Object staticValue(Expr written, @Nullable Scope scope) {
    Expr value = written;
    if (written instanceof Expr.Name name) {
      Local local = scope == null ? null : scope.find(name.text());
      if (local != null) {
        return local.constant;
      }
      Global global = find(name.text());
      value = global != null && global.origin != null ? global.origin : name;
    }
    if (value instanceof Expr.Literal literal) {
      return literal.value() instanceof Integer || literal.value() instanceof Boolean
          ? literal.value()
          : null;
    }
    return value instanceof Expr.Name name ? limit(name.text()) : null;
  }

  /** Follows the constants that are only names. Sizes and aliases need no more than this. */
  void traceOrigin(Global constant) {
    Set<Global> chain = new LinkedHashSet<>();
    Expr origin = null;
    for (Global link = constant; origin == null; ) {
      Expr value = Objects.requireNonNull(link.value);
      Global next = value instanceof Expr.Name name ? find(name.text()) : null;
      if (link.origin != null) {
        origin = link.origin;
      } else if (!chain.add(link)) {
        origin = new Expr.Missing(value.span());
      } else if (next == null || next.kind != Global.Kind.CONSTANT) {
        origin = value;
      } else {
        link = next;
      }
    }
    for (Global link : chain) {
      link.origin = origin;
    }
  }

  /** Whether an error in its definition hides what the name stands for. */
  boolean isBroken(Global global) {
    if (global.origin instanceof Expr.Name name) {
      Global target = find(name.text());
      return target == null ? !isPredefined(name.text()) : target.first().findings.damaged;
    }
    return global.first().findings.damaged || global.origin instanceof Expr.Missing;
  }

  static boolean isPredefined(String name) {
    return Builtin.spelt(name) != null
        || SymbolValue.isTypeWord(name)
        || limit(name) != null
        || isFallback(name);
  }

  /** Whether the name is predefined only for a program that does not define it. */
  static boolean isFallback(String name) {
    return Builtin.fallback(name) != null || name.equals(Builtin.PI);
  }

  /** The type that a type name or an alias stands for; null if it is neither. */
  @Nullable Type typeNamedBy(Global global, Span use, Findings user) {
    user.use(global);
    if (isBroken(global)) {
      return Type.UNKNOWN;
    }
    Global target = global;
    if (global.origin instanceof Expr.Name name) {
      target = find(name.text());
      if (target == null) {
        return Type.ofWord(name.text());
      }
    }
    if (target.kind != Global.Kind.TYPE) {
      return null;
    }
    if (target.type == null && (target.beingChecked || typeDepth > MAX_DEPTH)) {
      user.nameError(use, target.beingChecked ? "smile.cycle.type" : "smile.too-deep", global.name);
      return Type.UNKNOWN;
    }
    return declareType(target);
  }

  /** Only a name or a function type is read at once: it decides whether this is an abbreviation. */
  Type declareType(Global global) {
    if (global.type != null) {
      return global.type;
    }
    TypeExpr written = definitionOf(global);
    NamedType named = new NamedType(global.name);
    Type type = named.type();
    if (written instanceof TypeExpr.Word || written instanceof TypeExpr.Func) {
      global.beingChecked = true;
      typeDepth++;
      Type definition = readerFor(global).read(written);
      typeDepth--;
      global.beingChecked = false;
      named.define(definition);
      type = definition == Type.UNKNOWN || definition.is(Type.Kind.FUNCTION) ? definition : type;
    } else {
      undefined.add(global);
    }
    global.type = type;
    return type;
  }

  void defineTypes() {
    for (Global global = undefined.poll(); global != null; global = undefined.poll()) {
      TypeExpr written = definitionOf(global);
      if (written instanceof TypeExpr.Union union) {
        global.type().named().defineUnion(readerFor(global).alternatives(global.name, union));
      } else {
        global.type().named().define(readerFor(global).read(written));
      }
    }
  }

  private static TypeExpr definitionOf(Global type) {
    return ((Entity.NewType) type.first().declaration.entity()).definition();
  }

  private TypeResolver readerFor(Global type) {
    return new TypeResolver(this, type.first().findings, null, false);
  }

  /** Checks a constant when it is first needed, and gives its type. */
  Type typeOfConstant(Global constant, int depth) {
    if (constant.type == null) {
      Global.Site site = constant.first();
      constant.beingChecked = true;
      Routine routine = Objects.requireNonNull(site.routine);
      Expr value = Objects.requireNonNull(constant.value);
      new ExpressionChecker(this, site.findings, routine, depth)
          .define(value, Scope.around(value.span()));
      constant.beingChecked = false;
      constant.type = site.findings.damaged ? Type.UNKNOWN : routine.result();
    }
    return constant.type;
  }

  void unknown(Expr.Name name, Findings findings, @Nullable Scope scope) {
    String text = name.text();
    boolean searches = suggestionsLeft.getAndDecrement() > 0;
    if (searches && scope != null && scope.willBind(text)) {
      findings.nameError(name.span(), "smile.unknown-name.later", text);
      return;
    }
    Optional<String> similar =
        searches ? SimilarNames.to(text, visibleNames(scope)) : Optional.empty();
    Optional<Diagnostic> foreign =
        ForeignWordTable.WORDS.unknownName(
            findings.at(name.span()), "smile.unknown-name.foreign", similar);
    if (foreign.isPresent()) {
      findings.report(foreign.get());
      return;
    }
    if (similar.isEmpty()) {
      findings.nameError(name.span(), "smile.unknown-name", text);
      return;
    }
    Diagnostic error =
        findings.error(
            Diagnostic.Kind.NAME, name.span(), "smile.unknown-name.similar", text, similar.get());
    findings.report(QuickFixes.replace(error, error.location(), similar.get()));
  }

  private List<String> visibleNames(@Nullable Scope innermost) {
    List<String> all = new ArrayList<>();
    for (Scope scope = innermost; scope != null; scope = scope.outer) {
      all.addAll(scope.names.keySet());
    }
    all.addAll(names.keySet());
    all.addAll(SymbolValue.TYPE_WORDS);
    all.addAll(List.of("max_integer", "min_integer", Builtin.PI, "true", "false"));
    for (Builtin builtin : Builtin.values()) {
      all.add(builtin.spelling());
    }
    return all;
  }
}
