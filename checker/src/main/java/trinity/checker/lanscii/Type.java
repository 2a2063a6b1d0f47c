package trinity.checker.lanscii;

import java.util.Locale;
import trinity.checker.TypeInWords;
import trinity.core.text.Text;

/** Lanscii's types. */
public enum Type implements TypeInWords {
  INTEGER,
  BOOLEAN,
  CANVAS,
  /** The type of an expression whose error has been reported. */
  UNKNOWN;

  @Override
  public Text inWords() {
    return switch (this) {
      case INTEGER -> Text.inContext("a type", "integer");
      case BOOLEAN -> Text.inContext("a type", "boolean");
      case CANVAS -> Text.inContext("a type", "canvas");
      case UNKNOWN -> Text.inContext("a type", "unknown");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
