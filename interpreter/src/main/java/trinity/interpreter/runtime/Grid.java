package trinity.interpreter.runtime;

/** A value that can be drawn as a table. */
public interface Grid {
  int rows();

  int columns();

  /** One cell as the program would print it; both indices count from 0. */
  String cellText(int row, int column);
}
