package tetra.server.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Definition;
import tetra.parser.text.Location;
import tetra.server.ide.Outline;
import tetra.server.workspace.Analysis;

/** Document symbols, as a tree or as a flat list. */
final class OutlineRequests {
  private final Services services;

  OutlineRequests(Services services) {
    this.services = services;
  }

  void register(Connection connection) {
    connection.onRequest(
        "textDocument/documentSymbol",
        DocumentSymbolParams.class,
        params -> services.about(params.getTextDocument(), this::symbols));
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
              Wire.range(name.source(), definition.extent().union(name.span())),
              Wire.range(name),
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
              // LSP4J's own type for this is deprecated.
              Map<String, Object> symbol = new LinkedHashMap<>();
              symbol.put("name", definition.name());
              symbol.put("kind", Kinds.ofSymbol(definition.role()).getValue());
              symbol.put("location", services.wire().location(extent));
              if (container != null) {
                symbol.put("containerName", container);
              }
              return Stream.concat(Stream.of(symbol), flat(entry.children(), definition.name()));
            });
  }
}
