package tetra.parser.model.capability;

import tetra.parser.message.Message;
import tetra.parser.text.Span;

/** Plain text about a span. */
public record CodeNote(Span span, Message text) {}
