package tetra.server.console;

/** What the process tells its caller. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int FAILURE = 1;

  /** Wrong usage, or a file that cannot be opened. */
  public static final int USAGE = 2;

  private ExitStatus() {}
}
