package trinity.grader.marks;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;

/** A case, and how one submission did on it. */
public record Attempt(CaseInfo info, CaseResult result) {
  public static BigDecimal score(List<Attempt> attempts) {
    return Marks.sum(attempts.stream().map(attempt -> attempt.result.score()));
  }

  public static BigDecimal maxScore(List<Attempt> attempts) {
    return Marks.sum(attempts.stream().map(attempt -> attempt.info.weight()));
  }

  /** For instance {@code wrong: the output differs}. */
  public String headline() {
    return result.verdict() + (result.reason() == null ? "" : ": " + result.reason());
  }

  /** The two lines that differ, or nothing. */
  public List<String> differingLines() {
    Difference difference = result.difference();
    return difference == null
        ? List.of()
        : List.of(
            "expected " + quote(difference.expected()), "     got " + quote(difference.actual()));
  }

  private static String quote(Excerpt place) {
    String line = "line " + place.line() + ": " + place.markedLine();
    if (!place.atEnd()) {
      return line;
    }
    return place.before().isEmpty() ? "nothing" : "nothing after " + line;
  }

  /** The line of the program that the reason is about, with carets under the place. */
  public String markedSource() {
    Excerpt place = result.source();
    if (place == null) {
      return "";
    }
    String gutter = place.line() + " | ";
    String before = place.before().substring(place.before().lastIndexOf('\n') + 1);
    int width = Math.max(1, place.marked().lines().findFirst().orElse("").length());
    return (gutter + place.markedLine() + "\n")
        + " ".repeat(gutter.length() + before.length())
        + "^".repeat(width);
  }

  /** All that is known of a failure, as plain text. */
  public String account() {
    return headline()
        + "\n"
        + section("First difference", String.join("\n", differingLines()))
        + section("At", markedSource())
        + section("Program", info.program())
        + section("Input", info.input())
        + section("Standard output", result.stdout())
        + section("Standard error", result.stderr());
  }

  private static String section(String heading, @Nullable String text) {
    return text == null || text.isEmpty() ? "" : "\n" + heading + ":\n" + text.indent(2);
  }
}
