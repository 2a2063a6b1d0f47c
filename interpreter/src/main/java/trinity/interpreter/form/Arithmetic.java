package trinity.interpreter.form;

/**
 * What an operation on {@code NUMBER}s or {@code INTEGER}s means when its operands are whole. An
 * engine that knows them to be so may compute it in the machine's integers.
 */
public enum Arithmetic {
  ADD,
  SUBTRACT,
  MULTIPLY,
  NEGATE,
  /** Rounded down. It says nothing of a divisor that is not positive. */
  QUOTIENT,
  /** What {@link #QUOTIENT} leaves over. */
  REMAINDER,
  EQUAL,
  LESS,
  LESS_EQUAL,
  GREATER,
  GREATER_EQUAL,
  /** Any other operation. */
  NONE;

  public boolean divides() {
    return this == QUOTIENT || this == REMAINDER;
  }

  public boolean calculates() {
    return this != NONE && !compares();
  }

  public boolean compares() {
    return this == EQUAL
        || this == LESS
        || this == LESS_EQUAL
        || this == GREATER
        || this == GREATER_EQUAL;
  }
}
