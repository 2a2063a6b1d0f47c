package trinity.grader.interview.tokens;

import java.util.regex.Pattern;
import trinity.grader.interview.Place;

/**
 * One item of a team's list.
 *
 * @param text its lines
 * @param rest that text less the numbers of its place
 * @param skipped the lines between the entry before it and this one
 */
public record Entry(String text, Place place, String rest, String skipped) {
  /** A blank matters only in {@code " "}, and numbers other than the place are not judged. */
  private static final Pattern BLANKS = Pattern.compile("(?<![\"'])\\s+|\\s+(?![\"'])");

  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  /** What all the entries of one token have in common. */
  String wording() {
    return wordingOf(rest);
  }

  static String wordingOf(String text) {
    return BLANKS.matcher(DIGITS.matcher(text).replaceAll("0")).replaceAll("");
  }
}
