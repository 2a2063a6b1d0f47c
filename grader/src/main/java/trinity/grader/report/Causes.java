package trinity.grader.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import trinity.grader.marks.Attempt;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Verdict;

/** Groups failures by cause, so that one fault reads as one fault however many cases it costs. */
final class Causes {
  /** A quotation of a program, but for a lone operator, which is the cause itself. */
  private static final Pattern PARTICULAR =
      Pattern.compile("`(?![^`\\p{L}\\p{N}\\s]{1,3}`)[^`]*+`|(`[^`]*+`)|'[^']*+'|0x\\w++|[0-9]++");

  /**
   * One fault loses every lexical or syntax error, whereas each static check is a fault of its own.
   */
  private static final Pattern EARLY_ERROR = Pattern.compile("((?:lexical|syntax) error) \\(.*\\)");

  private Causes() {}

  /** The failures of each cause, the commonest first. */
  static List<List<Attempt>> among(List<Attempt> attempts) {
    Map<String, List<Attempt>> groups = new LinkedHashMap<>();
    for (Attempt attempt : attempts) {
      if (!attempt.result().passed() && attempt.result().verdict() != Verdict.BUILD_FAILED) {
        groups.computeIfAbsent(of(attempt), cause -> new ArrayList<>()).add(attempt);
      }
    }
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .toList();
  }

  /** A failure's reason, less what is particular to its program. */
  static String of(Attempt attempt) {
    Difference difference = attempt.result().difference();
    String cause = general(EARLY_ERROR.matcher(attempt.headline()).replaceFirst("$1"));
    return difference == null || attempt.info().compare() == Comparison.MEANING
        ? cause
        : cause + ": " + show(difference.actual()) + " for " + show(difference.expected());
  }

  private static String general(String text) {
    return PARTICULAR.matcher(text).replaceAll(found -> found.group(1) == null ? "…" : "$1");
  }

  private static String show(Excerpt place) {
    return place.marked().isEmpty()
        ? "nothing"
        : "`" + place.marked().replaceAll("[0-9]+", "…") + "`";
  }
}
