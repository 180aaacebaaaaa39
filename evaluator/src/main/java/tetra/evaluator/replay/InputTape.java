package tetra.evaluator.replay;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The bytes that have been read from one stream. */
final class InputTape {
  private final EffectLog log;
  private byte[] bytes = {};
  private int length;

  /** The positions at which the stream was at its end. A terminal or a file can go on later. */
  private final List<Integer> ends = new ArrayList<>();

  InputStream source = InputStream.nullInputStream();

  InputTape(EffectLog log) {
    this.log = log;
  }

  Reader reader(Pass pass) {
    return new Reader(pass);
  }

  /** Reads the tape, and then the stream. */
  final class Reader extends InputStream {
    private final Pass pass;
    private int position;
    private int endsPassed;

    private Reader(Pass pass) {
      this.pass = pass;
    }

    @Override
    public int read() throws IOException {
      return log.isWhole() ? readLogged() : source.read();
    }

    private int readLogged() throws IOException {
      if (isBehind()) {
        return passesAnEnd() ? -1 : bytes[position++] & 0xFF;
      }
      pass.requireLive();
      int next;
      try {
        next = source.read();
      } catch (IOException e) {
        log.giveUp();
        throw e;
      }
      if (makeRoom(next < 0 ? -1 : 1)) {
        bytes[length] = (byte) next;
        position = ++length;
      }
      return next;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
      if (wanted == 0) {
        return 0;
      }
      if (isBehind()) {
        int end = endsPassed < ends.size() ? ends.get(endsPassed) : length;
        int count = Math.min(wanted, end - position);
        System.arraycopy(bytes, position, into, offset, count);
        boolean ended = passesAnEnd();
        position += count;
        return ended ? -1 : count;
      }
      pass.requireLive();
      int count;
      try {
        count = source.read(into, offset, wanted);
      } catch (IOException e) {
        log.giveUp();
        throw e;
      }
      if (makeRoom(count)) {
        System.arraycopy(into, offset, bytes, length, count);
        length += count;
        position = length;
      }
      return count;
    }

    private boolean isBehind() {
      return position < length || endsPassed < ends.size();
    }

    private boolean passesAnEnd() {
      boolean isAtEnd = endsPassed < ends.size() && ends.get(endsPassed) == position;
      endsPassed += isAtEnd ? 1 : 0;
      return isAtEnd;
    }

    /** Notes the end of the stream if the count is negative, and says whether to keep the bytes. */
    private boolean makeRoom(int count) {
      if (!log.admits(count < 0 ? Long.BYTES : count)) {
        return false;
      }
      if (count < 0) {
        ends.add(length);
        endsPassed++;
      } else if (length + count > bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.max(length + count, 2 * bytes.length));
      }
      return count > 0;
    }

    @Override
    public void close() throws IOException {
      if (pass.isLive() && !isBehind()) {
        InputStream open = source;
        source = InputStream.nullInputStream();
        open.close();
      }
    }
  }
}
