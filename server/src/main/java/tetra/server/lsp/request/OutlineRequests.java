package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Definition;
import tetra.parser.text.Location;
import tetra.server.ide.Outline;
import tetra.server.ide.SymbolSearch;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Kinds;
import tetra.server.lsp.sync.Services;
import tetra.server.workspace.Analysis;

/** Symbols: those of a document, as a tree or as a flat list, and those of the workspace. */
public final class OutlineRequests {
  private final Services services;

  public OutlineRequests(Services services) {
    this.services = services;
  }

  public void register(Connection connection) {
    connection.onRequest(
        "textDocument/documentSymbol", params -> services.about(params, this::symbols));
    connection.onRequest(
        "workspace/symbol",
        params ->
            SymbolSearch.in(services.workspace().everything(), params.at("query").text().orElse(""))
                .stream()
                .map(
                    match ->
                        information(
                            match.definition(), match.definition().location(), match.container()))
                .toList());
  }

  private List<?> symbols(Analysis file) {
    List<Outline.Entry> entries = Outline.of(file.model(), services.catalogue());
    return services.client().can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")
        ? tree(entries)
        : flat(entries, null).toList();
  }

  private static List<DocumentSymbol> tree(List<Outline.Entry> entries) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Outline.Entry entry : entries) {
      Definition definition = entry.definition();
      Location name = definition.location();
      symbols.add(
          new DocumentSymbol(
              definition.name(),
              Kinds.ofSymbol(definition.role()),
              Conversions.range(name.source(), definition.extent().union(name.span())),
              Conversions.range(name),
              entry.detail(),
              tree(entry.children())));
    }
    return symbols;
  }

  private Stream<Map<String, Object>> flat(
      List<Outline.Entry> entries, @Nullable String container) {
    return entries.stream()
        .flatMap(
            entry -> {
              Definition definition = entry.definition();
              Location extent = definition.location().source().at(definition.extent());
              return Stream.concat(
                  Stream.of(information(definition, extent, container)),
                  flat(entry.children(), definition.name()));
            });
  }

  /** LSP4J's own type for this is deprecated. */
  private Map<String, Object> information(
      Definition definition, Location place, @Nullable String container) {
    Map<String, Object> symbol = new LinkedHashMap<>();
    symbol.put("name", definition.name());
    symbol.put("kind", Kinds.ofSymbol(definition.role()).getValue());
    symbol.put("location", services.wire().location(place));
    if (container != null) {
      symbol.put("containerName", container);
    }
    return symbol;
  }
}
