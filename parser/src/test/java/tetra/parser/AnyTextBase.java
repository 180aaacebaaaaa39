package tetra.parser;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** Makes broken texts from the pieces of a language and from one sound program. */
public abstract class AnyTextBase {
  private final List<String> pieces;
  private final String program;

  /** Takes the pieces with a space between each two. */
  protected AnyTextBase(String pieces, String program) {
    this.pieces = List.of(pieces.split(" "));
    this.program = program;
  }

  @Provide
  public Arbitrary<String> pieces() {
    return Arbitraries.of(pieces).flatMap(piece -> Arbitraries.of(piece, piece + " "));
  }

  @Provide
  public Arbitrary<String> soups() {
    return pieces().list().ofMaxSize(25).map(chosen -> String.join("", chosen));
  }

  /** The program with the piece in place of a few of its characters. */
  protected final String edited(Random random, String piece) {
    int start = random.nextInt(program.length());
    int end = Math.min(program.length(), start + random.nextInt(8));
    return program.substring(0, start) + piece + program.substring(end);
  }

  /** For each of these brackets from an offset on, the program with a space in its place. */
  protected final List<String> withoutEach(String brackets, int from) {
    return IntStream.range(from, program.length())
        .filter(i -> brackets.indexOf(program.charAt(i)) >= 0)
        .mapToObj(i -> program.substring(0, i) + " " + program.substring(i + 1))
        .toList();
  }
}
