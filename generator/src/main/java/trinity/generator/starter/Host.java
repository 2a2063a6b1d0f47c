package trinity.generator.starter;

import java.util.Locale;

/** A language in which a student writes a compiler. Each prints as its name on the command line. */
public enum Host {
  JAVA("build/\ngrades/\n"),
  PYTHON("__pycache__/\nparser.out\ngrades/\n");

  /** What building and checking leave behind, as lines of {@code .gitignore}. */
  final String leftovers;

  Host(String leftovers) {
    this.leftovers = leftovers;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
