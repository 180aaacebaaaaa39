package tetra.parser.model;

import tetra.parser.text.Span;

/** A use or a definition of a symbol. */
public record Occurrence(Span span, Symbol symbol, boolean definition) {}
