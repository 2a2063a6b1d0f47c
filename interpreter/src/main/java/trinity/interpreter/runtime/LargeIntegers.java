package trinity.interpreter.runtime;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Lets integers of any size travel as plain {@code long}s. One that does not fit travels as {@link
 * #LARGE}, while its value waits on this stack; operands are used in the reverse of the order in
 * which they were computed, so the top is always the one wanted. A variable keeps its large value
 * beside its {@code long}. Arithmetic on small integers thus allocates nothing.
 */
public final class LargeIntegers {
  /** Stands for the top of the stack. {@code Long.MIN_VALUE} itself counts as large. */
  public static final long LARGE = Long.MIN_VALUE;

  private final Deque<BigInteger> waiting = new ArrayDeque<>();

  /** Whether a value fits 32 bits, so that no arithmetic on two such can overflow. */
  public static boolean isTiny(long value) {
    return (int) value == value;
  }

  public static boolean isLarge(long value) {
    return value == LARGE;
  }

  /** Sends a value on its way. */
  public long pack(BigInteger value) {
    if (value.bitLength() < Long.SIZE && value.longValue() != LARGE) {
      return value.longValue();
    }
    waiting.push(value);
    return LARGE;
  }

  /** Receives a value, once. Of two operands, unpack the right one first. */
  public BigInteger unpack(long value) {
    return value == LARGE ? waiting.pop() : BigInteger.valueOf(value);
  }

  /** Receives a value to be stored, and gives what must be kept beside it. */
  public @Nullable Object store(long value) {
    return isLarge(value) ? waiting.pop() : null;
  }

  /** Sends a stored value on its way. */
  public long load(long value, @Nullable Object kept) {
    if (isLarge(value)) {
      waiting.push((BigInteger) requireNonNull(kept));
    }
    return value;
  }
}
