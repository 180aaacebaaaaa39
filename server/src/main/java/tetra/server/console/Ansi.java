package tetra.server.console;

/** The styles that a terminal can give to text. */
public enum Ansi {
  BOLD(1),
  RED(31),
  YELLOW(33);

  private final int code;

  Ansi(int code) {
    this.code = code;
  }

  public String around(String text) {
    return "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
