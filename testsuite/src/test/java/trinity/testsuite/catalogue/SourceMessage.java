package trinity.testsuite.catalogue;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A sentence of the product that a catalogue must translate.
 *
 * @param context empty, unless the same English is translated in several ways
 * @param plural the English for an amount other than one; empty if no amount matters
 */
record SourceMessage(String context, String english, String plural) {
  static SourceMessage of(String english) {
    return new SourceMessage("", english, "");
  }

  /** The arguments that a sentence shows, counted from 1. A stray percent sign is argument 0. */
  static Set<Integer> placeholders(String sentence) {
    Set<Integer> shown = new TreeSet<>();
    int next = 1;
    for (MatchResult found :
        Pattern.compile("%(%|s|([1-9])\\$s|)").matcher(sentence).results().toList()) {
      switch (found.group(1)) {
        case "%" -> {}
        case "" -> shown.add(0);
        case "s" -> shown.add(next++);
        default -> shown.add(Integer.parseInt(found.group(2)));
      }
    }
    return shown;
  }
}
