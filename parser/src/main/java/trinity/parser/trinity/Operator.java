package trinity.parser.trinity;

/** Trinity's binary operators. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  DIV,
  MOD,
  CROSS_ADD,
  CROSS_SUBTRACT,
  CROSS_MULTIPLY,
  CROSS_DIVIDE,
  CROSS_REMAINDER,
  CROSS_DIV,
  CROSS_MOD,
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
    TRANSPOSE
  }
}
