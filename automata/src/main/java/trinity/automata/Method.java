package trinity.automata;

import java.util.Locale;

/**
 * A way to build a parser's table. Each of the last four takes more grammars than the one before.
 */
public enum Method {
  LL1("LL(1)"),
  LR0("LR(0)"),
  SLR("SLR(1)"),
  LALR("LALR(1)"),
  LR1("LR(1)");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** As the command line and JSON write it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
