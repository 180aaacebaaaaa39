package tetra.parser.model;

import tetra.parser.text.Span;

/** A span and the part that it plays. */
public record Highlight(Span span, Role role, boolean definition, boolean predefined) {}
