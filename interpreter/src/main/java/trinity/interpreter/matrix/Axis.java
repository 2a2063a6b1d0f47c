package trinity.interpreter.matrix;

import trinity.core.text.Text;

/** What an index counts. */
public enum Axis {
  ROW,
  COLUMN,
  ELEMENT;

  Text absent(String index) {
    return switch (this) {
      case ROW -> Text.of("there is no row %s", index);
      case COLUMN -> Text.of("there is no column %s", index);
      case ELEMENT -> Text.of("there is no element %s", index);
    };
  }

  public Text length(int count) {
    return switch (this) {
      case ROW -> Text.count(count, "%s row", "%s rows");
      case COLUMN -> Text.count(count, "%s column", "%s columns");
      case ELEMENT -> Text.count(count, "%s element", "%s elements");
    };
  }
}
