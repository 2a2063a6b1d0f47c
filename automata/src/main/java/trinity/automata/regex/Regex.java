package trinity.automata.regex;

import java.util.BitSet;
import trinity.core.Span;
import trinity.core.Spanned;

/** A regular expression, in the few forms that Thompson's construction knows. */
sealed interface Regex extends Spanned {
  /** The empty string. */
  record Empty(Span span) implements Regex {}

  /** Any one of some code points. With none, it matches nothing. */
  record Characters(BitSet set, Span span) implements Regex {}

  /** One and then the other. */
  record Sequence(Regex first, Regex second, Span span) implements Regex {}

  /** One or the other. */
  record Choice(Regex one, Regex other, Span span) implements Regex {}

  /** {@code *} has both ways round its body, {@code +} only the way back, {@code ?} only past. */
  record Loop(Regex body, boolean maySkip, boolean mayRepeat, Span span) implements Regex {}
}
