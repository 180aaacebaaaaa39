package tetra.server.protocol;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * JSON messages, each behind a {@code Content-Length} header. LSP4J's reader is not used, because
 * it drops or refuses a whole message for one odd field, even a field that nothing needs.
 */
public final class MessageStream {
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length\\s*:\\s*(\\d{1,9})$");
  private static final int MAX_HEADER_LENGTH = 1_000;

  private final InputStream in;
  private final OutputStream out;

  public MessageStream(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  /** Passes on messages until the input ends. A body that is not JSON comes as JSON's null. */
  public void listen(Consumer<JsonElement> receiver) {
    try {
      for (int length = readHeaders(); length >= 0; length = readHeaders()) {
        byte[] body = in.readNBytes(length);
        if (body.length == length) {
          receiver.accept(parse(new String(body, UTF_8)));
        }
      }
    } catch (IOException closed) {
      // This too is the end of the input.
    }
  }

  public synchronized void send(String json) {
    byte[] body = json.getBytes(UTF_8);
    try {
      out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII));
      out.write(body);
      out.flush();
    } catch (IOException closed) {
      // The client has gone, which the end of the input will tell.
    }
  }

  /** The length of the next body, or -1 at the end of the input. Skips all other headers. */
  private int readHeaders() throws IOException {
    int length = -1;
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n') {
        if (line.length() == MAX_HEADER_LENGTH) {
          line.delete(0, MAX_HEADER_LENGTH / 2);
        }
        line.append((char) next);
        continue;
      }
      String header = line.toString().strip();
      line.setLength(0);
      if (header.isEmpty() && length >= 0) {
        return length;
      }
      // The rest of a body whose length was understated may stand before the header.
      Matcher declared = LENGTH.matcher(header);
      if (declared.find()) {
        length = Integer.parseInt(declared.group(1));
      }
    }
    return -1;
  }

  private static JsonElement parse(String body) {
    JsonReader reader = new JsonReader(new StringReader(body));
    reader.setNestingLimit(Integer.MAX_VALUE);
    try {
      return JsonParser.parseReader(reader);
    } catch (JsonParseException notJson) {
      return JsonNull.INSTANCE;
    }
  }
}
