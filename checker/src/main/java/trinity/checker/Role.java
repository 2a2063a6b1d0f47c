package trinity.checker;

import trinity.core.text.Text;

/** What an expression is to the construct around it, which decides the type that it must have. */
public enum Role {
  CONDITION,
  GUARD,
  INDEX,
  BOUND,
  SIZE,
  ELEMENT,
  CELL,
  ROW,
  CELL_VALUE,
  SLICE_VALUE,
  FUNCTION_VALUE,
  READ_TARGET,
  DRAWN,
  WALKED_BY_FOR,
  WALKED_BY_FOREACH;

  /** The complaint about an expression of the type {@code found} in this role. */
  Text needs(Text wanted, Text found) {
    return switch (this) {
      case CONDITION -> Text.of("a condition must be %s, not %s", wanted, found);
      case GUARD -> Text.of("a guard must be %s, not %s", wanted, found);
      case INDEX -> Text.of("an index must be %s, not %s", wanted, found);
      case BOUND -> Text.of("a bound must be %s, not %s", wanted, found);
      case SIZE -> Text.of("a size must be %s, not %s", wanted, found);
      case ELEMENT -> Text.of("an element must be %s, not %s", wanted, found);
      case CELL -> Text.of("a cell of a matrix must be %s, not %s", wanted, found);
      case ROW -> Text.of("a row of this matrix must be %s, not %s", wanted, found);
      case CELL_VALUE -> Text.of("the value of a cell must be %s, not %s", wanted, found);
      case SLICE_VALUE -> Text.of("the value of this slice must be %s, not %s", wanted, found);
      case FUNCTION_VALUE -> Text.of("the value of a function must be %s, not %s", wanted, found);
      case READ_TARGET -> Text.of("the variable of a `read` must be %s, not %s", wanted, found);
      case DRAWN -> Text.of("what `write` draws must be %s, not %s", wanted, found);
      case WALKED_BY_FOR -> Text.of("what `for` walks must be %s, not %s", wanted, found);
      case WALKED_BY_FOREACH -> Text.of("what `foreach` walks must be %s, not %s", wanted, found);
    };
  }
}
