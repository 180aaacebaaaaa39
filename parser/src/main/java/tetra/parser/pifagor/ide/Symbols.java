package tetra.parser.pifagor.ide;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.model.Definition;
import tetra.parser.model.Predefined;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.LibraryTable;
import tetra.parser.pifagor.resolve.GlobalName;
import tetra.parser.pifagor.resolve.LinkedGlobal;
import tetra.parser.pifagor.resolve.Local;
import tetra.parser.pifagor.resolve.Mention;
import tetra.parser.pifagor.resolve.Namespace;
import tetra.parser.pifagor.resolve.PifagorFile;
import tetra.parser.pifagor.resolve.TopLevelDefinition;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/** Describes the names of one program for the editor, each when it is first asked for. */
public final class Symbols {
  private static final int MAX_SIGNATURE_LENGTH = 80;

  private final Map<GlobalName, Symbol> topLevel = new ConcurrentHashMap<>();
  private final Map<LibraryName, Symbol> supplied = new ConcurrentHashMap<>();
  private final Map<Local, Symbol> locals = new ConcurrentHashMap<>();

  public Symbol of(GlobalName entry) {
    return topLevel.computeIfAbsent(
        entry,
        unused ->
            new Symbol(
                entry.name,
                entry.first().global().definition.role(),
                // Lazy, because completion lists every name but asks for the details of only a few.
                Lazy.list(
                    () ->
                        entry.inResultOrder().stream()
                            .map(member -> definition(member.global(), member.target()))
                            .toList()),
                null));
  }

  /** The library's text is read only if somebody asks where the name is defined. */
  Symbol of(LibraryName name, Namespace user) {
    return supplied.computeIfAbsent(
        name,
        unused -> {
          Predefined entry = LibraryTable.entry(name);
          List<Definition> definitions = Lazy.list(() -> of(user.libraryEntry(name)).definitions());
          return new Symbol(entry.name(), entry.role(), definitions, entry);
        });
  }

  Symbol of(Local local, PifagorFile file) {
    return locals.computeIfAbsent(
        local,
        unused -> {
          Source source = file.source();
          String name = local.target.name();
          boolean parameter = local.role == Role.PARAMETER;
          String documentation =
              parameter ? "" : file.comments.documentationAbove(local.extent.start());
          Definition definition =
              new Definition(
                  name,
                  local.role,
                  source.at(local.target.span()),
                  local.extent,
                  CodeExcerpts.line(source, local.extent, MAX_SIGNATURE_LENGTH),
                  documentation,
                  null,
                  List.of());
          return new Symbol(name, local.role, List.of(definition), null);
        });
  }

  Definition definition(LinkedGlobal global, Target target) {
    PifagorFile file = global.file.parsed;
    TopLevelDefinition definition = global.definition;
    Span extent = definition.extent();
    List<Definition> children = new ArrayList<>();
    for (Mention mention :
        TextOrder.within(file.code.mentions, Mention::span, definition.value().span())) {
      Local local = mention.local();
      if (local != null
          && mention.kind() == Mention.Kind.BINDING
          && (local.role == Role.FUNCTION || local.role == Role.TYPE)) {
        children.addAll(of(local, file).definitions());
      }
    }
    return new Definition(
        target.name(),
        definition.role(),
        file.source().at(target.span()),
        extent,
        signature(target, definition.value(), file.source()),
        file.comments.documentationAbove(extent.start()),
        target.rank(),
        List.copyOf(children));
  }

  /** The name with its rank, if it has one. */
  public static String title(Target target) {
    Double rank = target.rank();
    return rank == null
        ? target.name()
        : target.name() + "[" + BigDecimal.valueOf(rank).stripTrailingZeros().toPlainString() + "]";
  }

  private static String signature(Target target, Expr value, Source source) {
    String name = title(target);
    if (value instanceof Expr.Funcdef funcdef) {
      Target parameter = funcdef.parameter();
      return name
          + (funcdef.typedef() ? " << typedef" : " << funcdef")
          + (parameter == null ? "" : " " + parameter.name());
    }
    return name + " << " + CodeExcerpts.line(source, value.span(), MAX_SIGNATURE_LENGTH);
  }
}
