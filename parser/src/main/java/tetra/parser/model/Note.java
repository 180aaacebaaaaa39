package tetra.parser.model;

import tetra.parser.message.Message;
import tetra.parser.text.Span;

/** Plain text about a span. */
public record Note(Span span, Message text) {}
