package trinity.core;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  /** Longer words are not typed by hand, and comparing them takes quadratic time. */
  private static final int LONGEST_WORD = 64;

  private Spelling() {}

  /** The first of the closest candidates, if it is about one slip in three letters away. */
  public static @Nullable String closest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return null;
    }
    String lowerCase = word.toLowerCase(Locale.ROOT);
    String best = null;
    int tolerated = word.length() / 3;
    for (String candidate : candidates) {
      if (!candidate.equals(word) && Math.abs(candidate.length() - word.length()) <= tolerated) {
        int slips = distance(lowerCase, candidate.toLowerCase(Locale.ROOT));
        if (slips <= tolerated) {
          best = candidate;
          tolerated = slips - 1;
        }
      }
    }
    return best;
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
