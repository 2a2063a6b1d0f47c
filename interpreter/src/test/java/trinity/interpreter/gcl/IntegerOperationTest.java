package trinity.interpreter.gcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static trinity.interpreter.runtime.Site.NOWHERE;

import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.LargeIntegers;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;

/** The fast path against {@link BigInteger}, on both sides of each place where it gives way. */
class IntegerOperationTest {
  private final Machine machine =
      new Machine(Input.of(""), Writer.nullWriter(), Writer.nullWriter(), Limits.DEFAULT);

  static List<BigInteger> edges() {
    List<BigInteger> edges = new ArrayList<>();
    for (int bits : new int[] {0, 31, 32, 62, 63, 64}) {
      for (int step = -1; step <= 1; step++) {
        BigInteger edge = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(step));
        edges.addAll(List.of(edge, edge.negate()));
      }
    }
    return edges;
  }

  @ParameterizedTest
  @MethodSource("edges")
  void agreesWithBigInteger(BigInteger a) {
    assertEquals(a.toString(), IntegerOperation.show(pack(a), machine));
    assertResult(a.negate(), IntegerOperation.negate(pack(a), machine));
    for (BigInteger b : edges()) {
      assertResult(a.add(b), IntegerOperation.add(pack(a), pack(b), NOWHERE, machine));
      assertResult(a.subtract(b), IntegerOperation.subtract(pack(a), pack(b), NOWHERE, machine));
      assertResult(a.multiply(b), IntegerOperation.multiply(pack(a), pack(b), NOWHERE, machine));
      assertEquals(a.equals(b), IntegerOperation.equal(pack(a), pack(b), machine), "== " + b);
      assertEquals(a.compareTo(b) < 0, IntegerOperation.less(pack(a), pack(b), machine), "< " + b);
      assertEquals(
          a.compareTo(b) > 0, IntegerOperation.greater(pack(a), pack(b), machine), "> " + b);
    }
    assertThrows(
        NoSuchElementException.class,
        () -> machine.largeIntegers().unpack(LargeIntegers.LARGE),
        "an operand was left on the stack");
  }

  private long pack(BigInteger value) {
    return machine.largeIntegers().pack(value);
  }

  private void assertResult(BigInteger expected, long result) {
    assertEquals(expected, machine.largeIntegers().unpack(result));
  }
}
