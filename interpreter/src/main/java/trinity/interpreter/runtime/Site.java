package trinity.interpreter.runtime;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;

/**
 * Where an operation stands in the source, for the day it fails.
 *
 * @param parts the places of its operands, where the operation points at them
 */
public record Site(Span span, List<Span> parts) implements Spanned {
  /** For an operation that cannot fail. */
  public static final Site NOWHERE = new Site(Span.at(-1), List.of());

  public static Site of(Spanned whole, Spanned... parts) {
    Span[] spans = new Span[parts.length];
    for (int i = 0; i < parts.length; i++) {
      spans[i] = parts[i].span();
    }
    return new Site(whole.span(), List.of(spans));
  }

  public Span part(int index) {
    return parts.get(index);
  }
}
