package tetra.server.protocol;

import java.util.regex.Pattern;

/** Keeps an editor from acting on a text that the protocol calls plain. */
public final class PlainText {
  private static final String ZERO_WIDTH_SPACE = "\u200B";
  private static final Pattern LINK = Pattern.compile("(?i)](?=\\((command:|file:|https?://))");
  private static final Pattern ICON = Pattern.compile("\\$(?=\\([\\w~-]+\\))");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");
  private static final char FIRST_CONTROL_PICTURE = '␀';

  private PlainText() {}

  /**
   * For a message. VS Code makes a link of {@code [text](command:…)} there and has no escape for
   * it, and an editor in a terminal may pass control characters on.
   */
  public static String message(String text) {
    String visible = CONTROL.matcher(text).replaceAll(found -> picture(found.group().charAt(0)));
    return LINK.matcher(visible).replaceAll("$0" + ZERO_WIDTH_SPACE);
  }

  /** For the title of a lens or a progress bar, where VS Code also draws {@code $(name)}. */
  public static String title(String text) {
    return ICON.matcher(message(text)).replaceAll("$0" + ZERO_WIDTH_SPACE);
  }

  private static String picture(char control) {
    return control < ' ' ? Character.toString(FIRST_CONTROL_PICTURE + control) : "␦";
  }
}
