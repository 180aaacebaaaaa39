package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Span;

/** Checks a file: first its names, then its types and headers, and last its expressions. */
final class DeclarationChecker {
  /** A function whose header has been read. */
  private record Headed(
      Global.Site site, Expr.Func function, TypeResolver.Header header, Type result) {}

  final Globals globals = new Globals();
  final List<Findings> findings = new ArrayList<>();

  /** With those that clash with an earlier one, so that their text is checked too. */
  final List<Global> defined = new ArrayList<>();

  /** The checks of bodies that have yet to be made, by declaration. */
  final Map<Findings, Runnable> postponed = new LinkedHashMap<>();

  private final List<Global.Site> transforms = new ArrayList<>();
  private final List<Headed> functions = new ArrayList<>();

  private final SyntaxErrors syntaxErrors;

  /** Leaves the bodies of the settled functions, which are known to be right, for later. */
  DeclarationChecker(Syntax syntax, Set<Span> settled) {
    syntaxErrors = syntax.errors();
    for (Declaration declaration : syntax.declarations()) {

      Findings own =
          new Findings(
              syntax.text().source().at(declaration.span()), syntax.isDamaged(declaration));
      findings.add(own);
      declare(declaration, own);
    }
    List<Global> constants = ofKind(Global.Kind.CONSTANT);
    constants.forEach(globals::traceOrigin);
    ofKind(Global.Kind.TYPE).forEach(globals::declareType);
    globals.defineTypes();
    for (Global global : ofKind(Global.Kind.FUNCTION)) {
      overload(
          global,
          global.sites.stream()
              .map(site -> readHeader(site, true))
              .filter(Objects::nonNull)
              .toList());
    }
    declareTransforms();
    for (Global constant : constants) {
      globals.typeOfConstant(constant, 0);
    }
    for (Headed each : functions) {
      if (settled.contains(each.site.findings.extent)) {
        postponed.put(each.site.findings, () -> checkBody(each));
      } else {
        checkBody(each);
      }
    }
  }

  private void checkBody(Headed function) {
    new ExpressionChecker(
            globals, function.site.findings, Objects.requireNonNull(function.site.routine), 0)
        .define(function.function, function.header);
  }

  private List<Global> ofKind(Global.Kind kind) {
    return defined.stream().filter(global -> global.kind == kind).toList();
  }

  private void declare(Declaration declaration, Findings own) {
    Entity entity = declaration.entity();
    if (entity instanceof Entity.Transform transform) {
      transforms.add(new Global.Site(declaration, transform.keyword(), own));
    }
    List<Expr.Name> names = declaration.names();
    for (int i = 0; i < names.size(); i++) {
      Expr.Name name = names.get(i);
      Global.Site site = new Global.Site(declaration, name.span(), own);
      Global global =
          enter(
              name,
              i > 0 && !(entity instanceof Entity.Broken) ? Global.Kind.CONSTANT : kindOf(entity),
              site);
      own.mention(name, true, null, global);
      if (global.kind == Global.Kind.CONSTANT) {
        global.value = i > 0 ? names.get(0) : ((Entity.Constant) entity).value();
        site.routine =
            new Routine(
                Routine.Kind.CONSTANT, name.text(), own.at(name.span()), Type.SIGNAL, Type.UNKNOWN);
      }
    }
  }

  private static Global.Kind kindOf(Entity entity) {
    if (entity instanceof Entity.Constant) {
      return Global.Kind.CONSTANT;
    }
    return entity instanceof Entity.NewType
        ? Global.Kind.TYPE
        : entity instanceof Entity.Routine ? Global.Kind.FUNCTION : Global.Kind.BROKEN;
  }

  private Global enter(Expr.Name name, Global.Kind kind, Global.Site site) {
    Global earlier = globals.find(name.text());
    if (earlier != null
        && earlier.kind == Global.Kind.FUNCTION
        && (kind == Global.Kind.FUNCTION || kind == Global.Kind.BROKEN)) {
      earlier.sites.add(site);
      earlier.incomplete |= kind == Global.Kind.BROKEN;
      return earlier;
    }
    Global global = new Global(name.text(), kind);
    global.sites.add(site);
    global.incomplete = kind == Global.Kind.BROKEN;
    defined.add(global);
    if (Globals.limit(name.text()) != null
        || (Builtin.spelt(name.text()) != null
            && (kind == Global.Kind.CONSTANT || kind == Global.Kind.TYPE))) {
      site.findings.nameError(name.span(), "smile.predefined-name", name.text());
    } else if (earlier == null) {
      globals.names.put(name.text(), global);
    } else if (earlier.kind != Global.Kind.BROKEN) {
      site.findings.clash(name.span(), earlier.first().name, "smile.duplicate.top", name.text());
      earlier.first().findings.uses.add(site.findings);
    }
    return global;
  }

  private @Nullable Headed readHeader(Global.Site site, boolean mayBeGeneric) {
    Expr.Func function = site.function();
    if (function == null) {
      return null;
    }
    TypeResolver.Header header =
        new TypeResolver(globals, site.findings, null, mayBeGeneric).header(function.parameter());
    boolean generic = header.argument().isGeneric() || header.argument() == Type.UNKNOWN;
    Headed headed =
        new Headed(
            site,
            function,
            header,
            new TypeResolver(globals, site.findings, null, generic).read(function.result()));
    functions.add(headed);
    return headed;
  }

  private void declareTransforms() {
    Map<Type, List<Headed>> byTarget = new LinkedHashMap<>();
    for (Global.Site site : transforms) {
      Headed headed = Objects.requireNonNull(readHeader(site, false));
      byTarget.computeIfAbsent(headed.result, unused -> new ArrayList<>()).add(headed);
    }
    byTarget.forEach(
        (target, all) -> {
          Global global = new Global(target.toString(), Global.Kind.FUNCTION);
          boolean allowed =
              target.is(Type.Kind.NAMED)
                  || (target.isAtom() && target != Type.SIGNAL && target != Type.ERROR);
          for (Headed each : all) {
            global.sites.add(each.site);
            if (!allowed && target != Type.UNKNOWN) {
              each.site.findings.typeError(
                  Objects.requireNonNull(each.function.result()).span(), "smile.transform-target");
            }
          }
          overload(global, all);
          if (allowed) {
            globals.transforms.put(target, global);
          }
        });
  }

  /** Those with a body go first, so that a prototype joins its function wherever it stands. */
  private void overload(Global global, List<Headed> all) {
    for (boolean bodies : List.of(true, false)) {
      for (Headed each : all) {
        if ((each.function.body() != null) == bodies) {
          each.site.routine = routineOf(global, each);
          globals
              .homes
              .computeIfAbsent(each.site.routine, unused -> new ArrayList<>(1))
              .add(each.site.findings);
        }
      }
    }
  }

  private Routine routineOf(Global global, Headed headed) {
    Findings own = headed.site.findings;
    Span name = headed.site.name;
    Type argument = headed.header.argument();
    boolean transform = headed.site.declaration.entity() instanceof Entity.Transform;
    boolean prototype = headed.function.body() == null;
    Routine routine =
        new Routine(
            transform ? Routine.Kind.TRANSFORM : Routine.Kind.FUNCTION,
            global.name,
            own.at(name),
            argument,
            headed.result);
    Builtin builtin = transform ? null : Builtin.spelt(global.name);
    Routine same = global.overloads.get(argument);
    Span whole = headed.function.span();
    Expr.Block body = headed.function.body();
    if (argument == Type.UNKNOWN
        || syntaxErrors.hasErrorIn(
            body == null ? whole : new Span(whole.start(), body.span().start()))) {
      global.incomplete = true;
    } else if (builtin != null && accepts(builtin, argument, own)) {
      if (!prototype) {
        own.nameError(name, "smile.duplicate.predefined", global.name, argument.toString());
      }
    } else if (same == null) {
      global.overloads.put(argument, routine);
      if (prototype) {
        own.report(
            Diagnostic.warning(
                Diagnostic.Kind.LINT, own.at(name), Message.of("smile.no-body", global.name)));
      }
    } else if (!prototype) {
      own.clash(
          name, same.location().span(), "smile.duplicate.body", global.name, argument.toString());
      globals.homesOf(same).get(0).uses.add(own);
    } else {
      if (same.result() != headed.result
          && same.result() != Type.UNKNOWN
          && headed.result != Type.UNKNOWN) {
        own.typeError(
            name,
            "smile.result.prototype",
            global.name,
            headed.result.toString(),
            same.result().toString());
      }
      return same;
    }
    return routine;
  }

  private boolean accepts(Builtin builtin, Type argument, Findings own) {
    try {
      return new ApplicationRules(globals, own, null).primitives.accept(builtin, argument) != null;
    } catch (TypeFactory.TooLarge e) {
      own.typeError(own.extent, "smile.type-too-large");
      return false;
    }
  }
}
