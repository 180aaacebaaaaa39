package tetra.intellij;

import com.intellij.DynamicBundle;
import com.intellij.notification.Notification;
import com.intellij.notification.NotificationType;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The plugin's own messages, in the IDE's language. */
final class Messages {
  private Messages() {}

  /** The IDE's language if Tetra speaks it, or else English. */
  static String language() {
    Locale locale =
        Feature.LANGUAGE.attempt(() -> DynamicBundle.getLocale()).orElseGet(Locale::getDefault);
    return locale.getLanguage().equals("ru") ? "ru" : "en";
  }

  static String text(String key, Object... arguments) {
    ResourceBundle bundle =
        ResourceBundle.getBundle(
            "tetra.intellij.messages",
            Locale.forLanguageTag(language()),
            Messages.class.getClassLoader(),
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    return MessageFormat.format(bundle.getString(key), arguments);
  }

  static void warn(String text) {
    String html = text.replace("&", "&amp;").replace("<", "&lt;");
    try {
      new Notification("Tetra", "Tetra", html, NotificationType.WARNING).notify(null);
    } catch (RuntimeException | LinkageError unshown) {
      System.getLogger("tetra").log(System.Logger.Level.WARNING, text);
    }
  }
}
