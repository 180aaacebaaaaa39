package tetra.server.calls;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/**
 * One call of a user's function. Its texts are marked where they are cut.
 *
 * @param id from 1, in the order of entry
 * @param parent 0 at the top
 * @param definition the function's name where it is defined, or the start of an unnamed one
 * @param result null if the call never returned
 * @param failed whether its result is a failure, or a run-time error ended it
 * @param children how many calls have it as their parent
 */
public record RecordedCall(
    long id,
    long parent,
    String function,
    Location definition,
    String argument,
    @Nullable String result,
    boolean failed,
    long children) {

  public boolean isNamed() {
    return !function.equals(CallRecorder.UNNAMED);
  }

  /** The public form. Write it with {@code serializeNulls}, since its nulls are part of it. */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("id", id);
    json.addProperty("parent", parent == 0 ? null : Long.valueOf(parent));
    json.addProperty("function", function);
    json.addProperty("argument", argument);
    json.addProperty("result", result);
    json.addProperty("failed", failed);
    json.addProperty("children", children);
    return json;
  }
}
