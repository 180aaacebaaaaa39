package tetra.bench;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The programs of bench/pifagor in plain single-threaded Java, same algorithms. Usage: Baseline
 * NAME SIZE.
 */
public final class Baseline {
  private Baseline() {}

  public static void main(String[] args) {
    int n = Integer.parseInt(args[1]);
    System.out.println(
        switch (args[0]) {
          case "fib" -> fib(n);
          case "countdown" -> countdown(n);
          case "sum" -> total(IntStream.rangeClosed(1, n).map(i -> i % 1000).toArray());
          case "quicksort" -> quicksort(n);
          case "matmul" -> matmul(n, Baseline::total);
          case "copying-matmul" -> matmul(n, Baseline::copyingTotal);
          case "queens" -> queens(n, new int[0]);
          case "mandelbrot" -> mandelbrot(n);
          case "words" -> words(n);
          case "closures" -> closures(n);
          default -> throw new IllegalArgumentException(args[0]);
        });
  }

  static int fib(int n) {
    return n < 2 ? n : Math.addExact(fib(n - 1), fib(n - 2));
  }

  static int countdown(int n) {
    int acc = 0;
    for (int i = n; i > 0; i--) {
      acc = Math.addExact(acc * 31, i) % 1000003;
    }
    return acc;
  }

  static int total(int[] v) {
    return total(v, 0, v.length);
  }

  /** The halves share the array, as in Pifagor. */
  static int total(int[] v, int from, int to) {
    int middle = from + (to - from) / 2;
    return middle == from ? v[from] : Math.addExact(total(v, from, middle), total(v, middle, to));
  }

  /** The halves are copied, as in Smile. */
  static int copyingTotal(int[] v) {
    int half = v.length / 2;
    return half == 0
        ? v[0]
        : Math.addExact(
            copyingTotal(Arrays.copyOf(v, half)),
            copyingTotal(Arrays.copyOfRange(v, half, v.length)));
  }

  static int quicksort(int n) {
    int[] sorted =
        sort(
            IntStream.rangeClosed(1, n)
                .map(i -> (square(i * 1999 % 32749) + i) % 100003)
                .toArray());
    return total(IntStream.rangeClosed(1, n).map(i -> i % 1009 * sorted[i - 1] % 1009).toArray());
  }

  static int square(int x) {
    return x * x;
  }

  static int[] sort(int[] v) {
    if (v.length < 2) {
      return v;
    }
    int[] below = sort(keep(v, -1));
    int[] above = sort(keep(v, 1));
    int[] result = Arrays.copyOf(below, v.length);
    Arrays.fill(result, below.length, v.length - above.length, v[0]);
    System.arraycopy(above, 0, result, v.length - above.length, above.length);
    return result;
  }

  static int[] keep(int[] v, int side) {
    int[] kept = new int[v.length];
    int count = 0;
    for (int item : v) {
      if (Integer.compare(item, v[0]) == side) {
        kept[count++] = item;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  static int matmul(int n, ToIntFunction<int[]> total) {
    int[][] rows = new int[n][n];
    int[][] columns = new int[n][n];
    for (int i = 1; i <= n; i++) {
      for (int j = 1; j <= n; j++) {
        rows[i - 1][j - 1] = (i + 2 * j) % 7;
        columns[j - 1][i - 1] = (3 * i + j) % 5;
      }
    }
    return total.applyAsInt(
        Arrays.stream(rows)
            .mapToInt(
                row ->
                    total.applyAsInt(
                        Arrays.stream(columns)
                            .mapToInt(c -> total.applyAsInt(products(row, c)) % 97)
                            .toArray()))
            .toArray());
  }

  static int[] products(int[] a, int[] b) {
    int[] products = new int[a.length];
    Arrays.setAll(products, i -> a[i] * b[i]);
    return products;
  }

  static int queens(int n, int[] placed) {
    if (placed.length == n) {
      return 1;
    }
    int count = 0;
    for (int column = 1; column <= n; column++) {
      if (safe(placed, column)) {
        int[] extended = new int[placed.length + 1];
        extended[0] = column;
        System.arraycopy(placed, 0, extended, 1, placed.length);
        count += queens(n, extended);
      }
    }
    return count;
  }

  static boolean safe(int[] placed, int column) {
    for (int distance = 1; distance <= placed.length; distance++) {
      int gap = placed[distance - 1] - column;
      if (gap == 0 || square(gap) == square(distance)) {
        return false;
      }
    }
    return true;
  }

  static int mandelbrot(int n) {
    int steps = 0;
    for (int row = 1; row <= n; row++) {
      for (int column = 1; column <= n; column++) {
        steps += escape(3.0 * column / n - 2.0, 2.0 * row / n - 1.0);
      }
    }
    return steps;
  }

  static int escape(double re, double im) {
    double x = 0;
    double y = 0;
    int step = 0;
    for (; step < 200 && x * x + y * y <= 4.0; step++) {
      double next = x * x - y * y + re;
      y = 2.0 * x * y + im;
      x = next;
    }
    return step;
  }

  static int words(int n) {
    return (int) IntStream.rangeClosed(1, n).filter(i -> isPalindrome(spell(i))).count();
  }

  static String spell(int number) {
    return number == 0 ? "" : spell(number / 4) + "acgt".charAt(number % 4);
  }

  static boolean isPalindrome(String word) {
    int length = word.length();
    return length < 2
        || (word.charAt(0) == word.charAt(length - 1)
            && isPalindrome(word.substring(1, length - 1)));
  }

  static int closures(int n) {
    IntUnaryOperator step = x -> x;
    for (int k = 1; k <= 8; k++) {
      int factor = k;
      step = step.andThen(x -> (x * factor + 1) % 10007);
    }
    return IntStream.rangeClosed(1, n).map(step).reduce(0, (a, b) -> (a + b) % 1000003);
  }
}
