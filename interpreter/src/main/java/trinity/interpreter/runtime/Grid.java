package trinity.interpreter.runtime;

/** A value that can be drawn as a table. */
public interface Grid {
  int rows();

  int columns();

  /** Whether the cells are characters that make a drawing, as opposed to numbers. */
  default boolean isPicture() {
    return false;
  }

  /** One cell as the program would print it; both indices count from 0. */
  String cellText(int row, int column);
}
