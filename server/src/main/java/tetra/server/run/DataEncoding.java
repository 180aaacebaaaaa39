package tetra.server.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Decoding;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.server.console.Terminal;
import tetra.server.source.CodePages;
import tetra.server.source.DecodedInput;
import tetra.server.source.Decoder;

/** Translates between the UTF-8 of a running program and its data. It warns once in a run. */
public final class DataEncoding {
  private static final int SAMPLE_BYTES = 1 << 20;

  private static final int MAX_TOLD = 10;

  private final Terminal terminal;
  private final Set<Message> told = new HashSet<>();
  private final @Nullable Charset named;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** The encodings of files that have been written, so that a loop need not detect them anew. */
  private final Map<Path, Charset> written = new HashMap<>();

  /** {@code named} is that of {@code --data-encoding}. */
  public DataEncoding(Terminal terminal, @Nullable Charset named) {
    this.terminal = terminal;
    this.named = named;
  }

  /** What is typed comes from the console in UTF-8, whatever the data's encoding is. */
  public InputStream standardInput(InputStream source, Decoding decoding) {
    Charset charset = named == null || Terminal.isInteractive() ? null : named;
    return decoded(source, Message.of("data.standard-input"), charset, decoding);
  }

  InputStream file(InputStream source, String name, Decoding decoding) {
    return decoded(source, Message.of("data.file", name), named, decoding);
  }

  private InputStream decoded(
      InputStream source, Message what, @Nullable Charset charset, Decoding decoding) {
    if (decoding == Decoding.NONE && charset == null) {
      return source;
    }
    return new DecodedInput(
        source,
        charset,
        decoding == Decoding.DETECTED ? DecodedInput.Unmarked.DETECT : DecodedInput.Unmarked.PASS,
        (doubt, likely) -> warn(Message.of(key(doubt), what, likely.name())));
  }

  private static String key(DecodedInput.Doubt doubt) {
    return switch (doubt) {
      case GUESSED -> "data.encoding.guessed";
      case PASSED -> "data.encoding.passed";
      case BROKEN -> "data.encoding.broken";
    };
  }

  /** A screen shows letters only in its own encoding. */
  OutputStream standardOutput(OutputStream target) {
    return named == null || Terminal.writesToScreen() ? target : encoded(target, named);
  }

  /** The encoding to write a file in. Ask before the file is opened. */
  Charset ofFile(Path file, boolean append, Decoding decoding) {
    Charset fresh = named != null ? named : StandardCharsets.UTF_8;
    if (!append || (decoding == Decoding.NONE && named == null)) {
      written.remove(file);
      return fresh;
    }
    byte[] start = written.containsKey(file) ? new byte[0] : startOf(file);
    if (start.length > 0) {
      boolean known = named != null || Decoder.markedCharset(start) != null;
      CodePages.Guess guess = Decoder.detect(start, named);
      written.put(file, known || decoding == Decoding.DETECTED ? guess.charset() : fresh);
      Message what = Message.of("data.file", String.valueOf(file.getFileName()));
      if (!guess.charset().equals(written.get(file))) {
        warn(Message.of(key(DecodedInput.Doubt.PASSED), what, guess.charset().name()));
      } else if (guess.doubtful() && decoding == Decoding.DETECTED) {
        warn(Message.of(key(DecodedInput.Doubt.GUESSED), what, guess.charset().name()));
      }
    }
    return written.getOrDefault(file, fresh);
  }

  /** A file may be missing, or open to writing only. */
  private static byte[] startOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(SAMPLE_BYTES);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  OutputStream encoded(OutputStream target, Charset charset) {
    return charset.equals(StandardCharsets.UTF_8)
        ? target
        : new EncodedOutput(
            target,
            charset,
            code -> new IOException(terminal.catalogue().text(lacking(charset, code))));
  }

  /** For a language in which a failed write gives no reason. */
  void requireRoomFor(String text, Charset charset) throws IOException {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return;
    }
    try {
      encoded(OutputStream.nullOutputStream(), charset)
          .write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      warn(Message.of("data.encoding.unwritten", String.valueOf(e.getMessage())));
      throw e;
    }
  }

  private static Message lacking(Charset charset, int code) {
    String number = String.format(Locale.ROOT, "U+%04X", code);
    return Message.of("data.lacking", charset.name(), Character.toString(code), number);
  }

  /** Gives each warning about a file once, so that a loop does not repeat it. */
  synchronized void tell(Message reason) {
    if (told.size() < MAX_TOLD && told.add(reason)) {
      terminal.say(Message.of("cli.line.warning", Diagnostic.codeOf(reason), reason));
    }
  }

  private void warn(Message message) {
    if (!warned.getAndSet(true)) {
      terminal.say(Message.of("cli.line.warning", "data.encoding", message));
    }
  }
}
