package tetra.server.live;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Program;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.workspace.Analysis;

/**
 * Names a call in terms that outlast an edit.
 *
 * @param uri of the example's file
 * @param position the example's among the example comments of its file
 * @param examples how many of those there were
 */
record Bookmark(
    String uri,
    String expression,
    int position,
    int examples,
    FunctionName function,
    long index,
    String argument) {

  /**
   * Names a function.
   *
   * @param owner the top-level definition that is the function or holds it
   * @param overload the owner's position among the definitions of that name in its file
   * @param offset from the owner's name, which tells its local functions apart
   */
  record FunctionName(String file, String owner, long overload, int offset) {
    boolean isTopLevel() {
      return offset == 0;
    }

    boolean hasSameOwner(FunctionName other) {
      return file.equals(other.file) && owner.equals(other.owner) && overload == other.overload;
    }

    boolean isIn(Source source) {
      return file.equals(nameOf(source));
    }

    /** Whether a function is this one's owner or lies within it. */
    boolean owns(Program program, Location function) {
      return Outlines.around(program, function)
              .filter(each -> each.name().equals(owner))
              .isPresent()
          && hasSameOwner(of(program, function));
    }

    private static String nameOf(Source source) {
      return Objects.toString(source.path(), source.name());
    }

    static FunctionName of(Program program, Location function) {
      Source source = function.source();
      String file = nameOf(source);
      Definition owner = Outlines.around(program, function).orElse(null);
      if (owner == null) {
        return new FunctionName(file, function.text(), 0, 0);
      }
      long overload =
          program.model(source).outline().stream()
              .takeWhile(other -> !other.location().equals(owner.location()))
              .filter(other -> other.name().equals(owner.name()))
              .count();
      int offset = function.span().start() - owner.location().span().start();
      return new FunctionName(file, owner.name(), overload, offset);
    }
  }

  static Bookmark of(ShownCall shown) {
    Analysis file = shown.file();
    List<Example> examples = comments(file);
    return new Bookmark(
        file.uri(),
        file.source().text(shown.example().expression()),
        examples.indexOf(shown.example()),
        examples.size(),
        FunctionName.of(file.program(), shown.function()),
        shown.index(),
        shown.call().argument());
  }

  /** The example with the same text, or else the one that was edited in its place. */
  Optional<Example> exampleIn(Analysis file) {
    List<Example> now = comments(file);
    Optional<Example> inPlace =
        now.size() == examples ? Optional.of(now.get(position)) : Optional.empty();
    return inPlace
        .filter(example -> hasSameText(file, example))
        .or(() -> now.stream().filter(example -> hasSameText(file, example)).findFirst())
        .or(() -> inPlace);
  }

  private boolean hasSameText(Analysis file, Example example) {
    return file.source().text(example.expression()).equals(expression);
  }

  private static List<Example> comments(Analysis file) {
    return file.model().examples().stream().filter(Example::inComment).toList();
  }
}
