package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.SemanticTokens;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.text.Span;
import tetra.server.ide.ColourTokens;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Kinds;
import tetra.server.lsp.sync.Services;
import tetra.server.workspace.Analysis;

/** Semantic tokens. */
public final class TokenRequests {
  private static final List<String> TYPES =
      Arrays.stream(Role.values()).map(Kinds::ofToken).distinct().toList();
  private static final List<String> MODIFIERS =
      List.of("declaration", "defaultLibrary", "readonly");

  private final Services services;

  public TokenRequests(Services services) {
    this.services = services;
  }

  public static Map<String, Object> capability() {
    Map<String, Object> legend = Map.of("tokenTypes", TYPES, "tokenModifiers", MODIFIERS);
    return Map.of("legend", legend, "full", true, "range", true);
  }

  public void register(Connection connection) {
    connection.onRequest(
        "textDocument/semanticTokens/full",
        params -> services.about(params, file -> tokens(file, file.source().whole().span())));
    connection.onRequest(
        "textDocument/semanticTokens/range",
        params ->
            services.about(
                params,
                file -> tokens(file, Conversions.span(file.source().lines(), params.range()))));
  }

  private static SemanticTokens tokens(Analysis file, Span range) {
    Map<Role, Integer> types = new EnumMap<>(Role.class);
    List<Integer> data = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (ColourTokens.Token token : ColourTokens.in(file.model(), range)) {
      data.add(token.line() - line);
      data.add(token.column() - (token.line() == line ? column : 0));
      data.add(token.length());
      data.add(
          types.computeIfAbsent(
              token.highlight().role(), role -> TYPES.indexOf(Kinds.ofToken(role))));
      data.add(modifiers(token.highlight()));
      line = token.line();
      column = token.column();
    }
    return new SemanticTokens(data);
  }

  /** One bit for each of {@link #MODIFIERS}. */
  private static int modifiers(Highlight highlight) {
    return (highlight.definition() ? 1 : 0)
        | (highlight.predefined() ? 2 : 0)
        | (highlight.role() == Role.CONSTANT ? 4 : 0);
  }
}
