package tetra.server.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tetra.evaluator.Language;
import tetra.evaluator.pifagor.Pifagor;
import tetra.evaluator.refal.Refal;
import tetra.evaluator.smile.Smile;
import tetra.evaluator.u.U;
import tetra.parser.model.Frontend;

/** The languages that Tetra knows. */
public final class Languages {
  private final List<Language> languages;

  /** The first is the principal one. */
  public Languages(List<Language> languages) {
    this.languages = List.copyOf(languages);
  }

  /** The one place that names the languages. */
  public static Languages all() {
    return new Languages(List.of(new Pifagor(), new Smile(), new U(), new Refal()));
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
      if (endsWithAny(name, language.frontend().extensions())) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** The language that can say why a file of a related dialect is not read. */
  public Optional<Language> refusing(String name) {
    return languages.stream()
        .filter(language -> endsWithAny(name, language.frontend().refusedExtensions()))
        .findFirst();
  }

  private static boolean endsWithAny(String name, List<String> extensions) {
    for (String extension : extensions) {
      if (SourceFolders.hasExtension(name, extension)) {
        return true;
      }
    }
    return false;
  }

  /** One fact about each language, listed for a message. */
  public String describe(Function<Frontend, String> fact) {
    return languages.stream().map(Language::frontend).map(fact).collect(Collectors.joining(", "));
  }
}
