package tetra.parser.text;

/** Replaces a span of a source. */
public record Edit(Location location, String replacement) {}
