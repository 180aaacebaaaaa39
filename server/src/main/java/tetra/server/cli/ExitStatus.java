package tetra.server.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;

  /** Wrong usage, or a file that cannot be opened. */
  static final int USAGE = 2;

  private ExitStatus() {}
}
