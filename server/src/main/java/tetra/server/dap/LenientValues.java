package tetra.server.dap;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a value of the wrong type as a missing one, so that it cannot spoil the other fields. */
final class LenientValues implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (type.getRawType() == Object.class) {
      return null;
    }
    TypeAdapter<T> strict = gson.getDelegateAdapter(this, type);
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        strict.write(out, value);
      }

      @Override
      public @Nullable T read(JsonReader in) {
        JsonElement value = JsonParser.parseReader(in);
        try {
          return strict.fromJsonTree(value);
        } catch (RuntimeException otherType) {
          return null;
        }
      }
    };
  }
}
