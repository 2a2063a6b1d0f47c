package trinity.automata;

import trinity.core.Code;

/** The diagnostics of grammars, regular expressions and languages' files. */
public enum AutomataCode implements Code {
  MALFORMED_GRAMMAR("E0280"),
  MALFORMED_EXPRESSION("E0281"),

  MALFORMED_LANGUAGE("E0282"),
  BAD_SYMBOL("E0380"),
  NO_SENTENCE("E0381"),
  USELESS_SYMBOL("W0382"),
  LR_CONFLICT("E0383"),
  LL_CONFLICT("E0384"),
  MAYBE_MISREAD("W0385"),

  AUTOMATON_TOO_LARGE("E0580");

  private final String id;

  AutomataCode(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
