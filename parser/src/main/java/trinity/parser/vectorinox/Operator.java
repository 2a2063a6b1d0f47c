package trinity.parser.vectorinox;

/** Vectorinox's binary operators, apart from the comparisons. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  POWER,
  DOT,
  AND,
  OR;

  /** The operators with one operand. */
  public enum Unary {
    NEGATE,
    NOT,
    ROWS,
    COLUMNS,
    TRANSPOSE
  }
}
