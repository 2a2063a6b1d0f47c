package trinity.toolkit.trace;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.LoweringListener;

/** The expression that each formula computes. */
final class Origins implements LoweringListener {
  private final IdentityHashMap<Object, Span> spans = new IdentityHashMap<>();

  @Override
  public void lowered(Spanned expression, Formula formula) {
    spans.put(keyOf(formula), expression.span());
  }

  @Nullable Span of(Formula formula) {
    return spans.get(keyOf(formula));
  }

  /** A load or a call whose value is handed on is made anew, around the same variable or frame. */
  private static Object keyOf(Formula formula) {
    if (formula instanceof Formula.Load load) {
      return load.variable();
    }
    return formula instanceof Formula.Call call ? call.frame() : formula;
  }
}
