package tetra.parser.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/**
 * One place where the user defines a name.
 *
 * @param location the name there
 * @param extent the whole definition
 * @param signature one line of code that sums it up
 * @param documentation its doc comment as plain text, without markers and examples; may be empty
 * @param rank its place among the overloads of its name; null if the name is not overloaded
 * @param children the definitions inside it that an outline shows
 */
public record Definition(
    String name,
    Role role,
    Location location,
    Span extent,
    String signature,
    String documentation,
    @Nullable Double rank,
    List<Definition> children) {}
