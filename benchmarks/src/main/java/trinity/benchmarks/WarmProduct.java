package trinity.benchmarks;

import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.matrix.MatrixOperation;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/** A 1024 by 1024 product once the JVM has compiled it, beside EJML's and OpenBLAS's. */
final class WarmProduct {
  private static final int SIDE = 1024;
  private static final int WARM_UP = 4;
  private static final int ROUNDS = 11;

  private WarmProduct() {}

  static void measure() throws InterruptedException {
    DMatrixRMaj theirs = new DMatrixRMaj(ByHand.pattern(SIDE));
    Matrix ours = Matrix.of(SIDE, SIDE, theirs.data);
    Machine machine =
        new Machine(Input.of(""), Writer.nullWriter(), Writer.nullWriter(), Limits.DEFAULT);
    double[] ourTimes = new double[WARM_UP + ROUNDS];
    double[] theirTimes = new double[WARM_UP + ROUNDS];
    double[] product = {};
    for (int round = 0; round < ourTimes.length; round++) {
      long start = System.nanoTime();
      Matrix result = MatrixOperation.multiply(ours, ours, Site.NOWHERE, machine);
      long middle = System.nanoTime();
      DMatrixRMaj expected = CommonOps_DDRM.mult(theirs, theirs, null);
      theirTimes[round] = (System.nanoTime() - middle) / 1e9;
      ourTimes[round] = (middle - start) / 1e9;
      product = IntStream.range(0, result.size()).mapToDouble(result::nth).toArray();
      Race.require(Arrays.equals(expected.data, product), "the answers differ", "EJML");
    }
    double seconds = median(ourTimes);
    Benchmarks.table("Product by", "GFLOP/s", "Trinity's speed against it");
    row("Trinity", seconds, seconds);
    row("EJML", median(theirTimes), seconds);
    besideOpenBlas(seconds, (long) Arrays.stream(product).sum());
  }

  private static void besideOpenBlas(double seconds, long sum) throws InterruptedException {
    // These two would pin OpenBLAS to an older processor's kernel.
    String reply =
        Race.ask(
            "env",
            "-u",
            "OPENBLAS_CORETYPE",
            "-u",
            "OPENBLAS_L2_SIZE",
            "/usr/bin/python3",
            "benchmarks/openblas.py");
    if (reply == null) {
      Benchmarks.line("OpenBLAS skipped: it needs Debian's python3-numpy and libopenblas0");
      return;
    }
    String[] parts = reply.split(" ", -1);
    Race.require(Long.parseLong(parts[1]) == sum, "the answers differ", "NumPy");
    row("OpenBLAS", Double.parseDouble(parts[0]), seconds);
  }

  private static double median(double[] times) {
    return Arrays.stream(times).skip(WARM_UP).sorted().toArray()[ROUNDS / 2];
  }

  private static void row(String name, double seconds, double ourSeconds) {
    double rate = 2.0 * SIDE * SIDE * SIDE / seconds / 1e9;
    Benchmarks.line("| %s | %.1f | %.2fx |", name, rate, seconds / ourSeconds);
  }
}
