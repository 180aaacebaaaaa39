package tetra.server.program;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.SizeLimit;
import tetra.parser.text.Source;
import tetra.server.source.Decoder;

/** A text that the editor has open, which stands in for its file. */
public final class Document {
  private final String uri;
  private final String name;
  private final @Nullable Path path;
  private final Language language;
  private String text;
  private int version;
  private @Nullable ParsedFile parsed;
  private boolean edited = true;

  public Document(String uri, Language language, String text, int version) {
    this(uri, Uris.fileName(uri), language, text, version);
  }

  /** Messages call it by the name. */
  Document(String uri, String name, Language language, String text, int version) {
    this.name = name;
    this.uri = uri;
    this.path = Uris.path(uri).orElse(null);
    this.language = language;
    this.text = text;
    this.version = version;
  }

  public String uri() {
    return uri;
  }

  public @Nullable Path path() {
    return path;
  }

  public Language language() {
    return language;
  }

  public synchronized String text() {
    return text;
  }

  public synchronized int version() {
    return version;
  }

  /** Such a text is analysed as an empty one. */
  public synchronized boolean isTooLong() {
    return SizeLimit.isExceededBy(text);
  }

  public synchronized void replace(String newText, int newVersion) {
    edited |= !newText.equals(text);
    text = newText;
    version = newVersion;
  }

  public synchronized ParsedFile parsed() {
    if (parsed == null || edited) {
      Source source = new Source(name, path, isTooLong() ? "" : Decoder.withoutFinalCtrlZ(text));
      parsed = parsed == null ? language.frontend().parse(source) : parsed.reparse(source);
      edited = false;
    }
    return parsed;
  }

  public synchronized boolean isSourceOf(Source source) {
    return parsed != null && parsed.source().equals(source);
  }
}
