package trinity.grader.reference;

import java.util.BitSet;

/**
 * What a program printed on standard output.
 *
 * @param seams the offsets at which one of its instructions stopped printing: {@code 12} may be one
 *     number or two
 */
public record Printout(String text, BitSet seams) {
  /** Text of which nothing more is known. */
  public static Printout of(String text) {
    return new Printout(text, new BitSet());
  }

  /** The text with a line end at every seam. */
  String spread() {
    StringBuilder spread = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      spread.append(seams.get(i) ? "\n" : "").append(text.charAt(i));
    }
    return spread.toString();
  }
}
