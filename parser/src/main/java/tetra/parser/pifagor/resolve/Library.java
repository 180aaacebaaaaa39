package tetra.parser.pifagor.resolve;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.FileResolver;
import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.text.Source;

/**
 * The library that every program sees. Its text is read when first needed, and is linked alone, so
 * no name of a program can change its meaning.
 */
public final class Library {
  private static final String FILE = "library.pfg";

  private @Nullable Namespace names;

  public GlobalName entry(LibraryName name) {
    return Objects.requireNonNull(names().entries.get(name.spelling()));
  }

  /** Whether it is the library's text, or the copy of it that an editor opens. */
  boolean isIn(Source source) {
    return source.name().endsWith(FILE)
        && source.text().equals(names().files.get(0).source().text());
  }

  private synchronized Namespace names() {
    if (names == null) {
      PifagorFile file = new PifagorFile(Source.bundled(FILE));
      names = new SiblingFiles(List.of(file), FileResolver.NONE, this).home;
    }
    return names;
  }
}
