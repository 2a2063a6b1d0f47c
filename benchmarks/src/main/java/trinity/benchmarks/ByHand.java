package trinity.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;

/**
 * The programs of {@code benchmarks/programs}, as one would write them in Java: {@code int} and
 * {@code long} for counting, and {@code double} arrays for the cells of matrices.
 */
public final class ByHand {
  private ByHand() {}

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "scalar" -> System.out.println(scalar());
      case "recursion" -> System.out.println(fibonacci(43));
      case "sieve" -> System.out.println(sieve());
      case "gauss" -> System.out.println(gauss());
      case "small_products" -> System.out.println(smallProducts());
      case "large_product" -> System.out.println(largeProduct());
      case "printing" -> printing();
      case "sorting" -> System.out.println(sorting());
      case "collatz" -> System.out.println(collatz());
      case "heat" -> System.out.println(heat());
      case "gcd" -> System.out.println(gcds());
      case "products" -> System.out.println(products());
      default -> System.out.println("Hello, 42!");
    }
  }

  private static long scalar() {
    long hash = 0;
    for (int i = 1; i <= 200_000_000; i++) {
      hash = (hash * 31 + i) % 1_000_003;
    }
    return hash;
  }

  private static int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
  }

  private static long gcds() {
    long total = 0;
    for (int i = 1; i <= 5000; i++) {
      for (int j = 1; j <= 5000; j++) {
        total += gcd(i, j);
      }
    }
    return total;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  private static long products() {
    long[] f = new long[10_000];
    long[] g = new long[f.length];
    for (int i = 0; i < f.length; i++) {
      f[i] = i;
      g[i] = 10_000L - i;
    }
    long sum = 0;
    for (int round = 0; round < 150_000; round++) {
      for (int i = 0; i < f.length; i++) {
        sum += f[i] * g[i];
      }
    }
    return sum;
  }

  private static int sieve() {
    int total = 0;
    for (int round = 0; round < 200; round++) {
      total += countPrimes();
    }
    return total;
  }

  private static int countPrimes() {
    double[] composite = new double[1_000_001];
    int count = 0;
    for (int n = 2; n <= 1_000_000; n++) {
      if (composite[n] == 0) {
        count++;
        for (int multiple = n + n; multiple <= 1_000_000; multiple += n) {
          composite[multiple] = 1;
        }
      }
    }
    return count;
  }

  /** The matrix that the benchmarks start from. */
  static double[][] pattern(int n) {
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        m[i][j] = (i + 1) * (j + 1) % 7;
      }
    }
    return m;
  }

  private static long gauss() {
    int n = 1800;
    double[][] m = pattern(n);
    for (int i = 0; i < n; i++) {
      m[i][i] = 20_000;
    }
    double pivots = 0;
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        eliminate(m[i], m[k], k);
      }
      pivots += m[k][k];
    }
    return (long) (pivots * 1000);
  }

  private static void eliminate(double[] row, double[] top, int k) {
    double factor = row[k] / top[k];
    for (int j = k; j < row.length; j++) {
      row[j] = row[j] - factor * top[j];
    }
  }

  private static long smallProducts() {
    double[] m = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    double[] shear = {1, 1, 0, 0, 1, 1, 0, 0, 1};
    for (int round = 0; round < 40_000_000; round++) {
      double[] product = new double[9];
      for (int i = 0; i < 9; i += 3) {
        for (int j = 0; j < 3; j++) {
          product[i + j] = m[i] * shear[j] + m[i + 1] * shear[3 + j] + m[i + 2] * shear[6 + j];
        }
      }
      m = product;
    }
    return (long) m[2];
  }

  private static long largeProduct() {
    double[][] m = pattern(1024);
    double sum = 0;
    for (double[] factors : m) {
      double[] row = new double[m.length];
      for (int k = 0; k < m.length; k++) {
        for (int j = 0; j < m.length; j++) {
          row[j] += factors[k] * m[k][j];
        }
      }
      for (double cell : row) {
        sum += cell;
      }
    }
    return (long) sum;
  }

  private static void printing() throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16);
    for (int i = 1; i <= 15_000_000; i++) {
      out.write(i + " " + (i % 7) + "\n");
    }
    out.flush();
  }

  private static long sorting() {
    long[] f = new long[50_000];
    for (int i = 0; i < f.length; i++) {
      f[i] = 50_000L - i;
    }
    for (int i = 1; i < f.length; i++) {
      long held = f[i];
      int j = i;
      while (j > 0 && f[j - 1] > held) {
        f[j] = f[j - 1];
        j--;
      }
      f[j] = held;
    }
    return f[0] + 2 * f[777] + f[49_999];
  }

  private static String collatz() {
    int steps = 0;
    for (int round = 0; round < 30; round++) {
      for (int start = 1; start <= 100_000; start++) {
        for (int n = start; n != 1; n = n % 2 == 0 ? n / 2 : 3 * n + 1) {
          steps++;
        }
      }
    }
    return new StringBuilder(Integer.toBinaryString(steps))
        .reverse()
        .toString()
        .replace('1', '|')
        .replace('0', '-');
  }

  private static int heat() {
    double[] rod = new double[1000];
    rod[0] = 1_000_000;
    for (int time = 0; time < 300_000; time++) {
      for (int i = 1; i < 999; i++) {
        rod[i] = (rod[i - 1] + rod[i + 1]) / 2;
      }
    }
    return (int) rod[499];
  }
}
