package trinity.parser.lanscii;

/** Lanscii's binary operators. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  BESIDE,
  ABOVE,
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_EQUAL,
  GREATER,
  GREATER_EQUAL,
  AND,
  OR;

  /** The operators with one operand. */
  public enum Unary {
    NEGATE,
    NOT,
    ROTATE,
    TRANSPOSE
  }
}
