package trinity.checker.lanscii;

import java.util.Locale;

/** Lanscii's types. */
public enum Type {
  INTEGER,
  BOOLEAN,
  CANVAS,
  /** The type of an expression whose error has been reported. */
  UNKNOWN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
