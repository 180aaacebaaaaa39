package tetra.server.trace;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import tetra.parser.message.Catalogue;

/** Writes the one HTML file that holds a trace and all that is needed to show it. */
final class TracePage {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="%s">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; \
      form-action 'none'; img-src data:; style-src '%s'; script-src '%s'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>%s</style>
      </head>
      <body>
      <noscript>%s</noscript>
      <script type="application/json" id="trace">%s</script>
      <script type="module">%s</script>
      </body>
      </html>
      """;

  private TracePage() {}

  static void write(String title, String json, Catalogue catalogue, Writer out) throws IOException {
    String style =
        PageFiles.styles("theme.css", "layout.css", "views.css", "graphView.css", "tickPlayer.css");
    String script = PageFiles.script("main.js");
    out.write(
        TEMPLATE.formatted(
            catalogue.locale(),
            hash(style),
            hash(script),
            title.replace("&", "&amp;").replace("<", "&lt;"),
            style,
            catalogue.text("trace.page.no-script"),
            // With no `<` in it, no text can end the element.
            json.replace("<", "\\u003c"),
            script));
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }
}
