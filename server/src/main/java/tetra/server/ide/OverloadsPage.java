package tetra.server.ide;

import java.util.List;
import java.util.stream.Collectors;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.StaticTypes;

/** A page for a browser that shows the overloads of names in result order, with their code. */
public final class OverloadsPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      :root { color-scheme: light dark; font: 16px system-ui, sans-serif; }
      body { max-width: 60em; margin: 2em auto; padding: 0 1em; }
      h1 { font-size: 1.4em; }
      h2 { font-size: 1em; margin: 1.5em 0 .5em; }
      p { white-space: pre-line; }
      pre { background: #8882; padding: 1em; overflow-x: auto; }
      </style>
      """;

  private OverloadsPage() {}

  public static String html(FileModel model, List<Symbol> symbols, Catalogue catalogue) {
    StringBuilder page = new StringBuilder(HEAD);
    page.append(
        element("title", symbols.stream().map(Symbol::name).collect(Collectors.joining(", "))));
    String heading =
        model.has(StaticTypes.class) ? "editor.signatures.list" : "editor.overloads.list";
    for (Symbol symbol : symbols) {
      page.append(element("h1", catalogue.text(heading, symbol.name(), "")));
      for (Overload overload : Overload.of(model, symbol)) {
        Definition definition = overload.definition();
        page.append(element("h2", catalogue.text(overload.label()) + " · " + overload.place()))
            .append(element("p", definition.documentation()))
            .append(element("pre", definition.location().source().text(definition.extent())));
      }
    }
    return page.toString();
  }

  private static String element(String name, String text) {
    String escaped = text.strip().replace("&", "&amp;").replace("<", "&lt;");
    return escaped.isEmpty() ? "" : "<" + name + ">" + escaped + "</" + name + ">\n";
  }
}
