package trinity.interpreter.form;

import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;

/**
 * A slot in a routine's frame.
 *
 * @param symbol its declaration; null for a temporary that lowering made up
 * @param isSet where variables start unset, the boolean that says whether this one has a value
 */
public record Variable(
    String name, Sort sort, int slot, @Nullable Symbol<?> symbol, @Nullable Variable isSet) {
  /** An equal variable, whose identity tells one mention from the others. */
  Variable copy() {
    return new Variable(name, sort, slot, symbol, isSet);
  }
}
