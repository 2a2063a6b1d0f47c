package trinity.interpreter.form;

import trinity.core.Spanned;

/** Watches a lowering. Formulas carry no place of their own, so a stepper learns them here. */
public interface LoweringListener {
  /**
   * Operands come before their operator, and an expression before its parentheses. Each load has a
   * {@link Variable} object of its own, which stays when the load is made anew for another use.
   */
  void lowered(Spanned expression, Formula formula);
}
