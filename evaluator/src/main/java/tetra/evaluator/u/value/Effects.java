package tetra.evaluator.u.value;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.parser.message.Message;

/**
 * The input, output and randomness of one evaluation. Closing it closes the files that were read.
 */
public final class Effects implements AutoCloseable {
  private static final long STATE_MASK = 0xFFFF_FFFFL;
  private static final int MAX_OPEN_FILES = 32;
  private static final String CTRL_Z = "\u001A";

  private final World world;
  private final Budget budget;
  private final Memory memory;

  /** In order of use. Reopening a file means decoding it again up to its position. */
  private final Map<String, InputStream> open = new LinkedHashMap<>(MAX_OPEN_FILES, 1, true);

  /** What lasts from one evaluation of a run to the next. */
  public static final class Memory {
    private final Map<String, Long> bytesRead = new HashMap<>();

    /** What is left of each input whose lines end in CR alone. */
    private final Map<String, Iterator<String>> unreadLines = new HashMap<>();

    private long generator = -1;
  }

  public Effects(World world, Budget budget, Memory memory) {
    this.world = world;
    this.budget = budget;
    this.memory = memory;
  }

  public SystemAccess outside() {
    return world.system(budget);
  }

  /** The next number from 0 up to 1. A seed below 0 leaves the generator as it is. */
  public double random(double seed) {
    SystemAccess outside = outside();
    if (seed >= 0) {
      memory.generator = (long) (seed % (STATE_MASK + 1));
    } else if (memory.generator < 0) {
      memory.generator = outside.random() & STATE_MASK;
    }
    memory.generator = (1_664_525 * memory.generator + 1_013_904_223) & STATE_MASK;
    return memory.generator / (double) (STATE_MASK + 1);
  }

  /** The empty name means standard output. Gives whether it worked. */
  public boolean write(String name, String text, boolean append) {
    try {
      if (name.isEmpty()) {
        world.output().write(text.getBytes(StandardCharsets.UTF_8));
        return true;
      }
      SystemAccess outside = outside();
      if (!append) {
        close(name);
        memory.bytesRead.remove(name);
        memory.unreadLines.remove(name);
      }
      outside.writeText(name, text, append);
      return true;
    } catch (IOException e) {
      unwritten(name, e);
      return false;
    }
  }

  /** Says why a file was not written, since the program only learns that it was not. */
  public void unwritten(String name, String reason, Object... arguments) {
    world.warn(
        Message.of("u-run.unwritten", name, Message.of("u-run.unwritten." + reason, arguments)));
  }

  /** Other failures, such as a character that the encoding lacks, are told where they arise. */
  public void unwritten(String name, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      unwritten(name, "folder");
    } else if (failure instanceof AccessDeniedException) {
      unwritten(name, "denied");
    } else if (failure instanceof FileSystemException refused) {
      unwritten(name, "other", String.valueOf(refused.getReason()));
    }
  }

  /** With its line end. The empty name means standard input. Null at the end, or if unreadable. */
  public @Nullable String readLine(String name) {
    SystemAccess outside = outside();
    Iterator<String> unread = memory.unreadLines.get(name);
    if (unread != null && unread.hasNext()) {
      return unread.next();
    }
    try {
      long position = memory.bytesRead.getOrDefault(name, 0L);
      InputStream in =
          name.isEmpty() ? outside.input(Decoding.DETECTED) : opened(outside, name, position);
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int b = in.read(); b >= 0; b = b == '\n' ? -1 : in.read()) {
        budget.check();
        line.write(b);
      }
      memory.bytesRead.put(name, position + line.size());
      String text = line.toString(StandardCharsets.UTF_8);
      boolean marked = (position == 0 || name.isEmpty()) && text.startsWith("\uFEFF");
      text = text.substring(marked ? 1 : 0, text.length() - (text.endsWith(CTRL_Z) ? 1 : 0));
      if (text.isEmpty()) {
        return null;
      }
      // CR ends lines only in a text that has no LF at all. Elsewhere it is data.
      if (position == 0 && !text.endsWith("\n") && text.contains("\r")) {
        Iterator<String> lines = text.lines().map(each -> each + "\n").iterator();
        memory.unreadLines.put(name, lines);
        return lines.next();
      }
      return text;
    } catch (IOException e) {
      close(name);
      return null;
    }
  }

  private InputStream opened(SystemAccess outside, String name, long position) throws IOException {
    InputStream in = open.get(name);
    if (in == null) {
      if (open.size() == MAX_OPEN_FILES) {
        close(open.keySet().iterator().next());
      }
      in = new BufferedInputStream(outside.read(name, Decoding.DETECTED));
      open.put(name, in);
      in.skipNBytes(position);
    }
    return in;
  }

  @Override
  public void close() {
    List.copyOf(open.keySet()).forEach(this::close);
  }

  private void close(String name) {
    InputStream in = open.remove(name);
    try {
      if (in != null) {
        in.close();
      }
    } catch (IOException ignored) {
      // The file was only read, so nothing is lost.
    }
  }
}
