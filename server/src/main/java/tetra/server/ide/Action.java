package tetra.server.ide;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.text.Span;

/** Something that the user can ask for at a place, by a code lens or a code action. */
public sealed interface Action {
  Span span();

  Message title();

  /** Runs the program from its entry point. */
  record Run(Span span, Message title, String function) implements Action {}

  /** Evaluates an example with its effects. */
  record RunExample(Span span, Message title, String expression) implements Action {}

  /** Debugs an example, or else the program from its entry point. */
  record Debug(Span span, Message title, @Nullable String expression) implements Action {}

  /** Opens the trace of an example, or else of the program from its entry point. */
  record Trace(Span span, Message title, @Nullable String expression) implements Action {}

  /** Evaluates the span without effects and shows its value. */
  record Evaluate(Span span, Message title) implements Action {}

  /** Opens the picture that is the value of an expression. */
  record OpenPicture(Span span, Message title, Span expression) implements Action {}

  /** Draws the function whose name is at the span. */
  record ShowGraph(Span span, Message title, String function) implements Action {}

  /** Selects another call of the function whose name is at the span. */
  record MoveCall(Span span, Message title, CallMove move) implements Action {}

  /** Selects the call in which the example at the span went wrong, and shows the guilty place. */
  record ShowCause(Span span, Message title) implements Action {}

  /** Lists the overloads of the name at the span. */
  record ShowOverloads(Span span, Message title) implements Action {}
}
