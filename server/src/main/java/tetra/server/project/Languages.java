package tetra.server.project;

import java.util.List;
import java.util.Optional;
import tetra.evaluator.Language;

/** The languages that Tetra knows. */
public final class Languages {
  private final List<Language> languages;

  /** The first is the principal one. */
  public Languages(List<Language> languages) {
    this.languages = List.copyOf(languages);
  }

  public List<Language> list() {
    return languages;
  }

  /** The language of an expression when nothing names another. */
  public Language principal() {
    return languages.get(0);
  }

  public Optional<Language> byId(String id) {
    for (Language language : languages) {
      if (language.frontend().id().equalsIgnoreCase(id)) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** By the extension, in any case, that ends a name, a path or a URI. */
  public Optional<Language> byFileName(String name) {
    for (Language language : languages) {
      if (SourceFolders.hasExtension(name, language.frontend().extension())) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }
}
