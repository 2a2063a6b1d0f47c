package trinity.toolkit;

import java.util.Locale;

/** How to show a stage. Each prints as its name on the command line. */
public enum Format {
  /** English, alike for all languages; diagnostics go to the error stream. */
  TEXT,
  /** One object on one line, diagnostics included. */
  JSON,
  /** The original course's listing, errors included. */
  COURSE,
  /** A tree for Graphviz. */
  DOT,
  /** A translation in λ notation. */
  LAMBDA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
