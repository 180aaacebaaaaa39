package tetra.parser.smile.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Definition;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.PredefinedTable;
import tetra.parser.smile.check.SmileFile;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Mention;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** Describes the names of one file for the editor, each when it is first asked for. */
public final class Symbols {
  private static final int MAX_SIGNATURE_LENGTH = 120;

  private final SmileFile file;
  private final Map<Global, Symbol> globals = new ConcurrentHashMap<>();
  private final Lazy<Map<String, Symbol>> members = new Lazy<>(this::describeMembers);

  public Symbols(SmileFile file) {
    this.file = file;
  }

  Optional<Symbol> of(Mention mention) {
    if (mention.local() != null) {
      return Optional.of(of(mention.local()));
    }
    if (mention.global() != null) {
      return Optional.of(of(mention.global()));
    }
    return Optional.ofNullable(
        mention.field() ? member(mention.text()) : PredefinedTable.symbol(mention.text()));
  }

  /** Any structure may meet {@code .f}, so fields and labels of one name count as one thing. */
  @Nullable Symbol member(String name) {
    return members.get().get(name);
  }

  private Map<String, Symbol> describeMembers() {
    Map<String, List<Definition>> places = new HashMap<>();
    for (Findings declaration : file.checked.get().findings()) {
      for (Mention mention : declaration.mentions) {
        if (mention.field() && mention.definition()) {
          Span line =
              file.source().lines().span(file.source().lines().lineOf(mention.span().start()));
          Span shown =
              new Span(
                  Math.max(line.start(), declaration.extent.start()), declaration.extent.end());
          places
              .computeIfAbsent(mention.text(), unused -> new ArrayList<>())
              .add(
                  new Definition(
                      mention.text(),
                      Role.FIELD,
                      file.source().at(mention.span()),
                      mention.span(),
                      excerpt(shown),
                      "",
                      null,
                      List.of()));
        }
      }
    }
    Map<String, Symbol> symbols = new HashMap<>();
    places.forEach(
        (name, definitions) ->
            symbols.put(name, new Symbol(name, Role.FIELD, List.copyOf(definitions), null)));
    return symbols;
  }

  Symbol of(Local local) {
    Variable variable = local.variable;
    if (variable.name().equals("_")) {
      return Objects.requireNonNull(PredefinedTable.symbol("_"));
    }
    return new Symbol(
        variable.name(), local.role, Lazy.list(() -> List.of(definition(local))), null);
  }

  private Definition definition(Local local) {
    Variable variable = local.variable;
    String documentation =
        local.role == Role.PARAMETER ? "" : file.comments.documentationAbove(local.extent.start());
    return new Definition(
        variable.name(),
        local.role,
        file.source().at(variable.span()),
        local.extent,
        typed(variable.name(), variable.type()),
        documentation,
        null,
        List.of());
  }

  private static String typed(String name, Type type) {
    return type == Type.UNKNOWN ? name : name + "@" + type;
  }

  public Symbol of(Global global) {
    return globals.computeIfAbsent(
        global,
        unused -> {
          boolean hides = Builtin.fallback(global.name) != null || global.name.equals(Builtin.PI);
          Symbol predefined = hides ? null : PredefinedTable.symbol(global.name);
          return new Symbol(
              global.name,
              predefined != null ? predefined.role() : roleOf(global),
              Lazy.list(() -> definitions(global, false)),
              predefined == null ? null : predefined.predefined());
        });
  }

  private static Role roleOf(Global global) {
    return switch (global.kind) {
      case TYPE -> Role.TYPE;
      case CONSTANT -> global.isAlias() ? Role.TYPE : Role.CONSTANT;
      case FUNCTION, BROKEN -> Role.FUNCTION;
    };
  }

  /**
   * An overload's rank is only its place in the text. A prototype whose function has a body has
   * none.
   */
  List<Definition> definitions(Global global, boolean withPrototypes) {
    List<Definition> all = new ArrayList<>();
    int overloads = 0;
    for (Global.Site site : global.sites) {
      Routine routine = site.routine();
      boolean repeats = routine != null && !routine.location().span().equals(site.name);
      if (withPrototypes || !repeats) {
        boolean transform = site.declaration.entity() instanceof Entity.Transform;
        boolean ranked = global.isOverloaded() && !repeats && !transform;
        Span extent = site.declaration.span();
        all.add(
            new Definition(
                transform ? "-> " + global.name : global.name,
                global.kind == Global.Kind.FUNCTION ? Role.FUNCTION : roleOf(global),
                file.source().at(site.name),
                extent,
                signature(global, site),
                file.comments.documentationAbove(extent.start()),
                ranked ? Double.valueOf(++overloads) : null,
                Lazy.list(() -> innerFunctions(site))));
      }
    }
    return List.copyOf(all);
  }

  private List<Definition> innerFunctions(Global.Site site) {
    // The outline asks this of every function, so all the bodies are checked at once.
    List<Findings> all = file.checked.get().findings();
    return TextOrder.at(all, each -> each.extent, site.name.start()).orElseThrow().locals.stream()
        .filter(local -> local.role == Role.FUNCTION)
        .map(this::definition)
        .toList();
  }

  private String signature(Global global, Global.Site site) {
    Expr.Func function = site.function();
    if (global.kind == Global.Kind.CONSTANT && !global.isAlias()) {
      String value =
          site.declaration.entity() instanceof Entity.Constant constant
              ? excerpt(constant.value().span())
              : site.declaration.names().get(0).text();
      return typed(global.name, global.type()) + " << " + value;
    }
    if (function == null || global.kind != Global.Kind.FUNCTION) {
      return excerpt(site.declaration.span());
    }
    Span whole = function.span();
    int end =
        Math.min(
            function.body() == null ? whole.end() : function.body().span().start(),
            whole.start() + 4 * MAX_SIGNATURE_LENGTH);
    String header =
        String.join(
                " ",
                file.source()
                    .text(new Span(whole.start(), end))
                    .lines()
                    .map(String::strip)
                    .toList())
            .strip();
    if (site.declaration.entity() instanceof Entity.Transform) {
      return header;
    }
    return (Character.isJavaIdentifierStart(global.name.charAt(0)) ? "" : ":")
        + global.name
        + " << "
        + header;
  }

  private String excerpt(Span span) {
    return CodeExcerpts.line(file.source(), span, MAX_SIGNATURE_LENGTH);
  }
}
