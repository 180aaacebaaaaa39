package tetra.parser.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Words messages. The texts of an area are the UTF-8 resource {@code
 * tetra/messages/AREA.properties}. Only {@code {0}} to {@code {9}} are placeholders, so a text can
 * show code with quotes and braces as they are.
 */
public final class Catalogue {
  private final Map<String, Properties> areas = new ConcurrentHashMap<>();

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

  private static int placeholderAt(String template, int at) {
    boolean braces = template.charAt(at) == '{' && template.startsWith("}", at + 2);
    return braces ? Character.digit(template.charAt(at + 1), 10) : -1;
  }

  private String template(String key) {
    String area = key.substring(0, key.indexOf('.'));
    String template = areas.computeIfAbsent(area, Catalogue::load).getProperty(key);
    if (template == null) {
      throw new IllegalArgumentException("No message " + key);
    }
    return template;
  }

  private static Properties load(String area) {
    String resource = "/tetra/messages/" + area + ".properties";
    try (InputStream in = Catalogue.class.getResourceAsStream(resource)) {
      Properties texts = new Properties();
      texts.load(
          new InputStreamReader(Objects.requireNonNull(in, resource), StandardCharsets.UTF_8));
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
