package trinity.interpreter.form;

import trinity.core.Spanned;

/** Watches a lowering. Formulas carry no place of their own, so a stepper learns them here. */
public interface LoweringListener {
  /** Operands come before their operator, and an expression before its parentheses. */
  void lowered(Spanned expression, Formula formula);
}
