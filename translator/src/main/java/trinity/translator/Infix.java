package trinity.translator;

/** The primitive operators that terms borrow from Python, with Python's precedences. */
public enum Infix {
  OR("or", 2),
  AND("and", 3),
  EQUAL("==", 5),
  NOT_EQUAL("!=", 5),
  LESS("<", 5),
  LESS_EQUAL("<=", 5),
  GREATER(">", 5),
  GREATER_EQUAL(">=", 5),
  ADD("+", 6),
  SUBTRACT("-", 6),
  MULTIPLY("*", 7);

  // The precedences of the other kinds of term, on the same scale.
  public static final int LAMBDA = 0;
  public static final int CONDITIONAL = 1;
  public static final int NOT = 4;
  public static final int NEGATION = 8;
  public static final int APPLICATION = 9;
  public static final int ATOM = 10;

  public final String symbol;
  public final int precedence;

  Infix(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /**
   * The least precedence that the left operand needs. Python would chain {@code 1 == 1 == True}.
   */
  public int leftPrecedence() {
    return precedence == EQUAL.precedence ? precedence + 1 : precedence;
  }
}
