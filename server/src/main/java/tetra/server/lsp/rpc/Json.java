package tetra.server.lsp.rpc;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads JSON from the client, in which anything may be missing or of another type. */
public record Json(@Nullable JsonElement element) {

  static Json of(@Nullable Object parsed) {
    return new Json(parsed instanceof JsonElement element ? element : null);
  }

  /** Follows member names that are joined by dots. */
  public Json at(String path) {
    JsonElement found = element;
    for (String name : path.split("\\.", -1)) {
      found = found instanceof JsonObject object ? object.get(name) : null;
    }
    return new Json(found);
  }

  public boolean isPresent() {
    return element != null && !element.isJsonNull();
  }

  public boolean isTrue() {
    return flag().orElse(false);
  }

  public Optional<Boolean> flag() {
    return primitive().filter(JsonPrimitive::isBoolean).map(JsonPrimitive::getAsBoolean);
  }

  public Optional<String> text() {
    return primitive().filter(JsonPrimitive::isString).map(JsonPrimitive::getAsString);
  }

  public Optional<Long> number() {
    return primitive().filter(JsonPrimitive::isNumber).map(number -> (long) number.getAsDouble());
  }

  /** A number beyond the range of an int becomes the nearest one. */
  public Optional<Integer> integer() {
    return number().map(number -> (int) (double) number);
  }

  public boolean isList() {
    return element instanceof JsonArray;
  }

  public List<Json> items() {
    return element instanceof JsonArray array
        ? array.asList().stream().map(Json::new).toList()
        : List.of();
  }

  private Optional<JsonPrimitive> primitive() {
    return element instanceof JsonPrimitive primitive ? Optional.of(primitive) : Optional.empty();
  }
}
