package tetra.parser.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns messages into text, in English unless another locale is chosen. The texts of an area are
 * the UTF-8 resources {@code tetra/messages/AREA.properties} and {@code AREA_ru.properties}, each
 * read when first needed. Only {@code {0}} to {@code {9}} are placeholders, so a text can show code
 * with quotes and braces as they are.
 */
public final class Catalogue {
  private static final String ENGLISH = "en";

  /** The locales that have texts. */
  public static final List<String> LOCALES = List.of(ENGLISH, "ru");

  private final Map<String, Properties> resources = new ConcurrentHashMap<>();
  private volatile String preferred = ENGLISH;
  private volatile @Nullable String demanded;

  /**
   * Follows the locale of the system or of an editor, unless the user has demanded one.
   *
   * @param tag such as {@code ru}, {@code ru-RU} or {@code ru_RU.UTF-8}. A locale without texts
   *     gives English; null or an empty tag changes nothing
   */
  public void prefer(@Nullable String tag) {
    if (tag != null && !tag.isEmpty()) {
      String locale = localeOf(tag);
      preferred = locale != null ? locale : ENGLISH;
    }
  }

  /** Keeps to a locale whatever is preferred. Returns false if it has no texts. */
  public boolean demand(String tag) {
    demanded = localeOf(tag);
    return demanded != null;
  }

  /** One of {@link #LOCALES}. */
  public String locale() {
    String locale = demanded;
    return locale != null ? locale : preferred;
  }

  public String text(String key, Object... arguments) {
    return text(Message.of(key, arguments));
  }

  public String text(Message message) {
    String template = template(message.key());
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      int index = placeholderAt(template, i);
      if (index >= 0 && index < message.arguments().size()) {
        Object argument = message.arguments().get(index);
        text.append(argument instanceof Message nested ? text(nested) : argument);
        i += 2;
      } else {
        text.append(template.charAt(i));
      }
    }
    return text.toString();
  }

  private static @Nullable String localeOf(String tag) {
    for (String locale : LOCALES) {
      int end = locale.length();
      if (tag.regionMatches(true, 0, locale, 0, end)
          && (tag.length() == end || !Character.isLetter(tag.charAt(end)))) {
        return locale;
      }
    }
    return null;
  }

  private static int placeholderAt(String template, int at) {
    boolean braces = template.charAt(at) == '{' && template.startsWith("}", at + 2);
    return braces ? Character.digit(template.charAt(at + 1), 10) : -1;
  }

  private String template(String key) {
    String area = key.substring(0, key.indexOf('.'));
    String locale = locale();
    String template = locale.equals(ENGLISH) ? null : texts(area + "_" + locale).getProperty(key);
    if (template == null) {
      template = texts(area).getProperty(key);
    }
    if (template == null) {
      throw new IllegalArgumentException("No message " + key);
    }
    return template;
  }

  private Properties texts(String name) {
    return resources.computeIfAbsent(name, Catalogue::load);
  }

  private static Properties load(String name) {
    String resource = "/tetra/messages/" + name + ".properties";
    try (InputStream in = Catalogue.class.getResourceAsStream(resource)) {
      Properties texts = new Properties();
      if (in != null) {
        texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
