package trinity.automata.regex;

import java.util.BitSet;
import java.util.Locale;

/** Writes a set of code points as a pattern would. */
public final class CharacterSets {
  private static final int ALL = Character.MAX_CODE_POINT + 1;

  private CharacterSets() {}

  public static String write(BitSet set) {
    if (set.cardinality() == 1) {
      return character(set.nextSetBit(0));
    }
    boolean isNegated = set.get(Character.MAX_CODE_POINT);
    BitSet listed = (BitSet) set.clone();
    if (isNegated) {
      listed.flip(0, ALL);
    }
    StringBuilder text = new StringBuilder(isNegated ? "[^" : "[");
    for (int first = listed.nextSetBit(0); first >= 0; ) {
      int end = listed.nextClearBit(first);
      text.append(member(first)).append(end - first > 2 ? "-" : "");
      text.append(end - first > 1 ? member(end - 1) : "");
      first = listed.nextSetBit(end);
    }
    return text + "]";
  }

  private static String member(int c) {
    return ("-[]\\^".indexOf(c) >= 0 ? "\\" : "") + character(c);
  }

  private static String character(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case ' ' -> "␣";
      default ->
          c > ' ' && c <= '~'
              ? Character.toString(c)
              : String.format(Locale.ROOT, c <= 0xFF ? "\\x%02X" : "\\u{%X}", c);
    };
  }
}
