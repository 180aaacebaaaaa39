package tetra.server.debug;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Supplier;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.parser.model.Program;
import tetra.parser.text.Source;

/** A program that is read and run as the command line would. */
public interface Debuggee {
  /** Reads programs. */
  interface Reader {
    /** Throws {@link RefusedException} if a file or the folder cannot be used. */
    Debuggee read(Launch launch);
  }

  Language language();

  Program program();

  boolean hasErrors();

  /** The source that a file name means, however it is spelt. */
  Optional<Source> sourceAt(String fileName);

  /** The path of a source, or the URI of an untitled one; empty if the editor does not have it. */
  Optional<String> addressOf(Source source);

  /**
   * Reports its problems, runs it and prints its result. Returns the exit status.
   *
   * @param session asked for only if the program has no errors
   */
  int run(Supplier<Session> session, InputStream input, OutputStream output, OutputStream errors);
}
