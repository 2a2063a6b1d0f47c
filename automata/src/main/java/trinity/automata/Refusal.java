package trinity.automata;

import trinity.core.Diagnostic;
import trinity.core.text.Text;

/** Ends the work on a grammar or an expression that has a mistake, or is too large. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public Refusal(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Takes a thing and an amount, such as "the DFA" and "10,000 states". */
  public static Refusal tooLarge(Text what, Text limit) {
    return new Refusal(
        Diagnostic.ofFile(
            AutomataCode.AUTOMATON_TOO_LARGE, Text.of("%s is over the limit of %s", what, limit)));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
