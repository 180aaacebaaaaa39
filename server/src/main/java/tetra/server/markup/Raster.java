package tetra.server.markup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * An image that polygons are painted on. Java's own would add its desktop module to our runtime.
 */
final class Raster {
  private static final int SAMPLES_IN_ROW = 4;

  record Point(double x, double y) {}

  record Box(double left, double top, double right, double bottom) {}

  private record Crossing(double x, int winding) {}

  private final int width;
  private final int height;

  /** As PNG has them: each row is a byte that names no filter, then red, green and blue. */
  private final byte[] rows;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    rows = new byte[height * (1 + 3 * width)];
    for (int y = 0; y < height; y++) {
      Arrays.fill(rows, indexOf(0, y), indexOf(width, y), (byte) 255);
    }
  }

  /** Paints what the polygons wind around, with smooth edges. The clip lies within the image. */
  void fill(List<List<Point>> polygons, Box clip, int rgb, double opacity) {
    Map<Integer, List<Crossing>> crossings = new HashMap<>();
    for (List<Point> polygon : polygons) {
      for (int i = 0; i < polygon.size(); i++) {
        cross(polygon.get(i), polygon.get((i + 1) % polygon.size()), clip, crossings);
      }
    }
    Map<Integer, double[]> covered = new HashMap<>();
    crossings.forEach(
        (sample, line) ->
            cover(line, covered.computeIfAbsent(sample / SAMPLES_IN_ROW, y -> new double[width])));
    covered.forEach(
        (y, row) -> {
          for (int x = 0; x < width; x++) {
            if (row[x] > 0) {
              blend(indexOf(x, y), rgb, opacity * row[x] / SAMPLES_IN_ROW);
            }
          }
        });
  }

  private static void cross(
      Point from, Point to, Box clip, Map<Integer, List<Crossing>> crossings) {
    double top = Math.max(clip.top(), Math.min(from.y(), to.y()));
    double bottom = Math.min(clip.bottom(), Math.max(from.y(), to.y()));
    for (int sample = (int) Math.ceil(top * SAMPLES_IN_ROW - 0.5);
        sample + 0.5 < bottom * SAMPLES_IN_ROW;
        sample++) {
      double y = (sample + 0.5) / SAMPLES_IN_ROW;
      double x = from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
      crossings
          .computeIfAbsent(sample, unused -> new ArrayList<>())
          .add(
              new Crossing(
                  Math.max(clip.left(), Math.min(clip.right(), x)), to.y() > from.y() ? 1 : -1));
    }
  }

  private static void cover(List<Crossing> line, double[] row) {
    line.sort(Comparator.comparingDouble(Crossing::x));
    int winding = 0;
    double from = 0;
    for (Crossing crossing : line) {
      for (int x = (int) from; winding != 0 && x < Math.min(row.length, crossing.x()); x++) {
        row[x] += Math.min(x + 1, crossing.x()) - Math.max(x, from);
      }
      winding += crossing.winding();
      from = crossing.x();
    }
  }

  private void blend(int index, int rgb, double share) {
    for (int channel = 0; channel < 3; channel++) {
      int old = rows[index + channel] & 255;
      int level = (rgb >> (16 - 8 * channel)) & 255;
      rows[index + channel] = (byte) Math.round(old + (level - old) * share);
    }
  }

  private int indexOf(int x, int y) {
    return y * (1 + 3 * width) + 1 + 3 * x;
  }

  byte[] png() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (var packer = new DeflaterOutputStream(packed)) {
      packer.write(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'});
    byte[] eightBitRgb = {8, 2, 0, 0, 0};
    png.writeBytes(
        chunk(
            "IHDR", ByteBuffer.allocate(13).putInt(width).putInt(height).put(eightBitRgb).array()));
    png.writeBytes(chunk("IDAT", packed.toByteArray()));
    png.writeBytes(chunk("IEND", new byte[0]));
    return png.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    return ByteBuffer.allocate(data.length + 12)
        .putInt(data.length)
        .put(name)
        .put(data)
        .putInt((int) check.getValue())
        .array();
  }
}
