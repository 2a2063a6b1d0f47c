package trinity.automata;

import trinity.core.Diagnostic;
import trinity.core.Wording;

/** Ends the work on a grammar or an expression that has a mistake, or is too large. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public Refusal(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** For instance {@code tooLarge("the DFA", 10_000, "state")}. */
  public static Refusal tooLarge(String what, long limit, String unit) {
    return new Refusal(
        Diagnostic.ofFile(
            AutomataCode.AUTOMATON_TOO_LARGE,
            what + " is over the limit of " + Wording.count(limit, unit)));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
