package tetra.parser.model;

/** A feature that only some languages have. Ask a {@link Capable} object for it. */
public interface Capability {}
