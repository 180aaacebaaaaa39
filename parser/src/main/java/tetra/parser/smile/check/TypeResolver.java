package tetra.parser.smile.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.TypeExpr;
import tetra.parser.smile.type.Alternative;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.text.Span;
import tetra.parser.util.SimilarNames;

/** Turns types as they are written into types. One with an error in it is unknown. */
final class TypeResolver {
  private final Globals globals;
  private final TypeFactory types;
  private final Findings findings;
  private final @Nullable Scope scope;
  private final boolean allowsAny;

  /** The {@code scope} is where sizes are looked up first. */
  TypeResolver(Globals globals, Findings findings, @Nullable Scope scope, boolean allowsAny) {
    this.globals = globals;
    this.types = globals.types;
    this.findings = findings;
    this.scope = scope;
    this.allowsAny = allowsAny;
  }

  Type read(@Nullable TypeExpr written) {
    if (written == null) {
      return Type.SIGNAL;
    }
    try {
      Type type = form(written);
      findings.incomplete |= type == Type.UNKNOWN;
      return type;
    } catch (TypeFactory.TooLarge e) {
      findings.typeError(written.span(), "smile.type-too-large");
      return Type.UNKNOWN;
    }
  }

  /** A function's argument, with the type of each name that its header binds. */
  record Header(Type argument, List<Expr.Name> names, List<Type> types, boolean spread) {}

  Header header(Expr.@Nullable Parameter parameter) {
    List<Expr.Name> untyped =
        parameter == null || parameter.name() != null ? List.of() : untypedNames(parameter.type());
    if (parameter != null && !untyped.isEmpty()) {
      findings.nameError(
          parameter.type().span(), "smile.not-a-type.parameter", untyped.get(0).text());
      return new Header(
          Type.UNKNOWN, untyped, Collections.nCopies(untyped.size(), Type.UNKNOWN), true);
    }
    if (parameter == null || !parameter.spread()) {
      Type type = read(parameter == null ? null : parameter.type());
      Expr.Name name = parameter == null ? null : parameter.name();
      return new Header(type, name == null ? List.of() : List.of(name), List.of(type), false);
    }
    List<Expr.Name> names = new ArrayList<>();
    List<Type> elements = new ArrayList<>();
    for (TypeExpr.Fields group : ((TypeExpr.Struct) parameter.type()).fields()) {
      names.addAll(group.names());
      elements.addAll(Collections.nCopies(group.names().size(), read(group.type())));
    }
    try {
      return new Header(types.tuple(elements), names, elements, true);
    } catch (TypeFactory.TooLarge e) {
      findings.typeError(parameter.type().span(), "smile.type-too-large");
      return new Header(Type.UNKNOWN, names, elements, true);
    }
  }

  /**
   * The names in {@code func x} or {@code func (a, b)}, if they were plainly not meant as types.
   */
  private List<Expr.Name> untypedNames(TypeExpr written) {
    List<Expr.Name> names = new ArrayList<>();
    for (TypeExpr part :
        written instanceof TypeExpr.Tuple tuple
            ? tuple.members().stream().map(TypeExpr.Member::type).toList()
            : List.of(written)) {
      if (!(part instanceof TypeExpr.Word word)
          || !Character.isLowerCase(word.text().charAt(0))
          || globals.find(word.text()) != null
          || word.text().equals("any")
          || SymbolValue.isTypeWord(word.text())
          || SimilarNames.to(word.text(), SymbolValue.TYPE_WORDS).isPresent()) {
        return List.of();
      }
      names.add(new Expr.Name(word.span(), word.text()));
    }
    return names;
  }

  private Type form(TypeExpr written) {
    if (written instanceof TypeExpr.Word word) {
      return named(new Expr.Name(word.span(), word.text()));
    }
    if (written instanceof TypeExpr.Func function) {
      return types.function(read(function.argument()), read(function.result()));
    }
    if (written instanceof TypeExpr.Suffixed suffixed) {
      return suffixed(suffixed);
    }
    return written instanceof TypeExpr.Tuple tuple
        ? tuple(tuple)
        : struct((TypeExpr.Struct) written);
  }

  /** A loop, since nothing limits the number of suffixes. */
  private Type suffixed(TypeExpr.Suffixed outermost) {
    Deque<TypeExpr.Suffixed> suffixes = new ArrayDeque<>();
    TypeExpr base = outermost;
    while (base instanceof TypeExpr.Suffixed suffixed) {
      suffixes.push(suffixed);
      base = suffixed.element();
    }
    Type type = read(base);
    for (TypeExpr.Suffixed suffix : suffixes) {
      int length = suffix.size() == null ? Type.ANY_LENGTH : size(suffix.size());
      type =
          length == 0
              ? Type.UNKNOWN
              : types.container(Type.Kind.valueOf(suffix.kind().name()), type, length);
    }
    return type;
  }

  private Type tuple(TypeExpr.Tuple tuple) {
    List<Type> elements = new ArrayList<>();
    for (TypeExpr.Member member : tuple.members()) {
      Type type = read(member.type());
      int count = member.count() == null ? 1 : size(member.count());
      if (count > TypeFactory.MAX_TUPLE_LENGTH - elements.size()) {
        throw new TypeFactory.TooLarge();
      }
      elements.addAll(count == 0 ? List.of(Type.UNKNOWN) : Collections.nCopies(count, type));
    }
    return types.tuple(elements);
  }

  private Type struct(TypeExpr.Struct struct) {
    Map<String, Span> fields = new LinkedHashMap<>();
    List<Type> elements = new ArrayList<>();
    for (TypeExpr.Fields group : struct.fields()) {
      Type type = read(group.type());
      for (Expr.Name name : group.names()) {
        elements.add(declare(name, fields) ? type : Type.UNKNOWN);
      }
    }
    return types.struct(List.copyOf(fields.keySet()), elements);
  }

  private boolean declare(Expr.Name member, Map<String, Span> members) {
    findings.mentionField(member, true);
    Span earlier = members.putIfAbsent(member.text(), member.span());
    if (earlier != null) {
      findings.clash(member.span(), earlier, "smile.duplicate.member", member.text());
    }
    return earlier == null;
  }

  List<Alternative> alternatives(String union, TypeExpr.Union written) {
    List<Alternative> all = new ArrayList<>();
    Map<String, Span> labels = new HashMap<>();
    Map<Type, Span> unlabelled = new HashMap<>();
    for (TypeExpr.Fields choice : written.choices()) {
      Type type = read(choice.type());
      for (Expr.Name label : choice.names()) {
        if (declare(label, labels)) {
          all.add(new Alternative(union, label.text(), type));
        }
      }
      if (choice.names().isEmpty()) {
        Span span = choice.type().span();
        Span earlier = type == Type.UNKNOWN ? null : unlabelled.putIfAbsent(type, span);
        if (earlier != null) {
          findings.clash(span, earlier, "smile.duplicate.member", type.toString());
          continue;
        }
        if (!type.isAtom() && !type.is(Type.Kind.NAMED) && type != Type.UNKNOWN) {
          findings.typeError(span, "smile.alternative-form");
        }
        all.add(new Alternative(union, null, type));
      }
    }
    return all;
  }

  private Type named(Expr.Name name) {
    Type predefined = Type.ofWord(name.text());
    if (name.text().equals("any")) {
      if (!allowsAny) {
        findings.typeError(name.span(), "smile.misplaced-any");
      }
      return allowsAny ? Type.ANY : Type.UNKNOWN;
    }
    Global global = globals.find(name.text());
    findings.mention(name, false, null, global);
    if (predefined != null) {
      return predefined;
    }
    if (global == null && Builtin.spelt(name.text()) == null && !Globals.isFallback(name.text())) {
      globals.unknown(name, findings, null);
      return Type.UNKNOWN;
    }
    Type type = global == null ? null : globals.typeNamedBy(global, name.span(), findings);
    if (type == null) {
      findings.nameError(name.span(), "smile.not-a-type", name.text());
    }
    return type == null ? Type.UNKNOWN : type;
  }

  /** Gives 0 after an error. */
  private int size(Expr written) {
    Object value = globals.staticValue(written, scope);
    if (written instanceof Expr.Name name) {
      Local local = scope == null ? null : scope.find(name.text());
      Global global = local == null ? globals.find(name.text()) : null;
      findings.mention(name, false, local, global);
      if (local == null && global == null && value == null) {
        globals.unknown(name, findings, scope);
        return 0;
      }
      if (global != null) {
        findings.use(global);
      }
      if (local != null
          ? local.variable.type() == Type.UNKNOWN
          : global != null && globals.isBroken(global)) {
        return 0;
      }
    }
    if (value instanceof Integer size && size > 0) {
      return size;
    }
    findings.typeError(
        written.span(),
        value instanceof Integer ? "smile.size" : "smile.size.static",
        findings.at(written.span()).text());
    return 0;
  }
}
