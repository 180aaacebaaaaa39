package tetra.parser.refal.tree;

import tetra.parser.text.Span;

/** A function. The span starts at {@code $ENTRY}, if it has that. */
public record FunctionDefinition(Span span, boolean entry, RefalToken name, Body body) {}
