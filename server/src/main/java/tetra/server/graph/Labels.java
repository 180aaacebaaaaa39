package tetra.server.graph;

/** Fits a user's text into a picture. */
final class Labels {
  private Labels() {}

  /** One line of at most this many characters, with none that XML forbids or that hides. */
  static String cut(String text, int length) {
    int[] characters =
        text.strip()
            .replaceAll("\\s*\\R\\s*", " ")
            .codePoints()
            .map(c -> isPrintable(c) ? c : '\uFFFD')
            .limit(length + 1L)
            .toArray();
    return characters.length <= length
        ? new String(characters, 0, characters.length)
        : new String(characters, 0, length - 1) + "…";
  }

  private static boolean isPrintable(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL && type != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}
