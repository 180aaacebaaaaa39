package tetra.parser.u.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.model.Definition;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.PredefinedTable;
import tetra.parser.u.resolve.Global;
import tetra.parser.u.resolve.Mention;
import tetra.parser.u.resolve.ResolvedStatement;
import tetra.parser.u.resolve.Step;
import tetra.parser.u.resolve.UFile;
import tetra.parser.u.resolve.Variable;
import tetra.parser.u.tree.Statement;
import tetra.parser.util.CodeExcerpts;
import tetra.parser.util.TextOrder;

/** Describes the names of one program for the editor, each when it is first asked for. */
public final class Symbols {
  private static final int MAX_SIGNATURE_LENGTH = 80;

  private final Map<Source, UFile> files;
  private final Map<Variable, Symbol> known = new ConcurrentHashMap<>();

  public Symbols(Map<Source, UFile> files) {
    this.files = files;
  }

  public Symbol of(Global global) {
    return of(global.variable, global.step.unit);
  }

  Symbol of(Variable variable, ResolvedStatement unit) {
    return known.computeIfAbsent(
        variable.leader(),
        leader ->
            new Symbol(
                leader.name,
                leader.role(),
                leader.twins().stream().map(twin -> definition(twin, unit)).toList(),
                null));
  }

  Optional<Symbol> of(Mention mention, Step step) {
    if (!mention.variables().isEmpty()) {
      return Optional.of(of(mention.variables().get(0), step.unit));
    }
    Global global = mention.free() ? step.global(mention.text()) : null;
    return global == null ? PredefinedTable.symbol(mention.text()) : Optional.of(of(global));
  }

  private Definition definition(Variable variable, ResolvedStatement unit) {
    Source source = unit.source;
    boolean global = variable.origin == Variable.Origin.GLOBAL;
    boolean wholeStatement =
        global
            && unit.statement instanceof Statement.Define define
            && define.declaration().span().equals(variable.extent);
    Span extent = wholeStatement ? unit.span() : variable.extent;
    List<Definition> children = new ArrayList<>();
    if (global && variable.role() == Role.FUNCTION) {
      for (Mention mention : TextOrder.within(unit.mentions, Mention::span, extent)) {
        Variable inner =
            mention.place() == Mention.Place.BINDING ? mention.variables().get(0) : variable;
        if (inner.origin == Variable.Origin.LOCAL && inner.role() == Role.FUNCTION) {
          children.add(definition(inner, unit));
        }
      }
    }
    return new Definition(
        variable.name,
        variable.role(),
        source.at(variable.span),
        extent,
        CodeExcerpts.line(source, variable.extent, MAX_SIGNATURE_LENGTH),
        documentation(variable, unit),
        null,
        List.copyOf(children));
  }

  /** The comment above the definition, or above the {@code ++} or the brace that leads it. */
  private String documentation(Variable variable, ResolvedStatement unit) {
    UFile file = files.get(unit.source);
    if (file == null || variable.origin == Variable.Origin.PARAMETER) {
      return "";
    }
    int start = variable.extent.start();
    while (start > 0 && " \t+{".indexOf(unit.source.text().charAt(start - 1)) >= 0) {
      start--;
    }
    return file.comments.documentationAbove(start);
  }
}
