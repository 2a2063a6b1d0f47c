package trinity.core;

/** A place as editors show it: both parts count from 1, and columns count code points. */
public record Position(int line, int column) {
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
