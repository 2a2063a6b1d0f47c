package trinity.toolkit;

import java.util.Locale;

/** How far to take a program. Each prints as its name on the command line. */
public enum Stage {
  /** The tokens. */
  LEX,
  /** The syntax tree. */
  PARSE,
  /** The symbol table, and the tree with its types. */
  CHECK,
  /** What the program prints. */
  RUN,
  /** The program as a term of the lambda calculus. */
  TRANSLATE,
  /** The core form that the program is lowered to. */
  CORE,
  /** The JVM code that the core form is compiled to. */
  BYTECODE;

  /** Whether the stage can be shown in a format. */
  public boolean has(Format format) {
    return switch (format) {
      case TEXT, JSON -> true;
      case COURSE -> compareTo(TRANSLATE) <= 0;
      case DOT -> this == PARSE || this == CHECK;
      case LAMBDA -> this == TRANSLATE;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
