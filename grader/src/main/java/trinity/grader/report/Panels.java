package trinity.grader.report;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Verdict;

/** The parts that the class page and the feedback pages share. */
final class Panels {
  private Panels() {}

  /** A sign for each verdict, so that colour is never the only cue. */
  static String sign(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case WRONG -> "✗";
      case CRASH -> "!";
      case TIMEOUT -> "T";
      case FLOOD -> "F";
      case BUILD_FAILED -> "–";
      case UNREAD -> "?";
    };
  }

  static Html badge(Verdict verdict) {
    return Html.of("<span class=\"badge {}\">{} {}</span>", verdict, sign(verdict), verdict);
  }

  /** What holds for a submission as a whole. */
  static Html problem(SubmissionResult submission) {
    return Html.of(
        "{}{}{}{}",
        submission.problem() == null
            ? Html.NOTHING
            : Html.of("<p class=\"problem\">{}</p>", sentence(submission.problem())),
        output("Build output", submission.log()),
        Html.join(
            submission.footnotes().stream()
                .map(note -> Html.of("<p class=\"note\">{}</p>", sentence(note)))),
        Html.join(
            submission.notes().stream().map(note -> Html.of("<p class=\"quiet\">{}</p>", note))));
  }

  /** What a case printed, and why it failed if it did. */
  static Html outcome(CaseResult result) {
    Difference difference = result.difference();
    return Html.of(
        "{}{}{}{}{}{}",
        result.override() == null
            ? Html.NOTHING
            : Html.of("<p class=\"note\">{}</p>", sentence(result.override().toString())),
        result.reason() == null
            ? Html.NOTHING
            : Html.of("<p class=\"reason\">{}</p>", sentence(result.reason())),
        result.source() == null
            ? Html.NOTHING
            : excerpt("actual", "In the program", result.source()),
        difference == null
            ? Html.NOTHING
            : Html.of(
                "<h4>First difference</h4><div class=\"sides\">{}{}</div>",
                excerpt("expected", "Expected", difference.expected()),
                excerpt("actual", "Got", difference.actual())),
        output("Standard output", result.stdout()),
        output("Standard error", result.stderr()));
  }

  /** What a case gives the submission, and what it asks. */
  static Html question(CaseInfo info) {
    String fate =
        switch (info.expect()) {
          case ACCEPT -> "is valid";
          case REJECT -> "must be rejected";
          case ABORT -> "must abort";
          case UNKNOWN -> "has a golden file";
        };
    return Html.of(
        "<h4>Program <span class=\"quiet\">{} · comparison: {}</span></h4>{}{}",
        fate,
        info.compare(),
        listing(info.program()),
        info.input().isEmpty() ? Html.NOTHING : Html.of("<h4>Input</h4>{}", listing(info.input())));
  }

  private static Html listing(String text) {
    List<String> lines = text.lines().toList();
    return numbered(1, lines.size(), Html.of("{}", String.join("\n", lines)));
  }

  private static Html excerpt(String side, String heading, Excerpt place) {
    Html mark =
        place.marked().isEmpty()
            ? Html.of(
                "<mark class=\"end\">{}</mark>", place.atEnd() ? "end of output" : "end of line")
            : Html.of("<mark>{}</mark>", place.marked());
    String whole = place.before() + place.marked() + place.after();
    return Html.of(
        "<div class=\"{}\"><h5>{}</h5>{}</div>",
        side,
        heading,
        numbered(
            place.firstLine(),
            whole.split("\n", -1).length,
            Html.of("{}{}{}", place.before(), mark, place.after())));
  }

  /** The numbers are a column of their own, so that copying the text leaves them behind. */
  private static Html numbered(int first, int count, Html text) {
    List<String> numbers =
        IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
    // A browser drops the first line break after <pre>, so each gets one to drop.
    return Html.of(
        "<div class=\"listing\"><pre aria-hidden=\"true\">{}</pre><pre tabindex=\"0\">\n{}</pre></div>",
        String.join("\n", numbers),
        text);
  }

  static Html output(String heading, @Nullable String text) {
    return text == null
        ? Html.NOTHING
        : Html.of("<h4>{}</h4><pre class=\"output\" tabindex=\"0\">\n{}</pre>", heading, text);
  }

  /** A reason that quotes the submission is left as it is. */
  private static String sentence(String reason) {
    return reason.matches("(?s)[a-z]+ .*")
        ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1)
        : reason;
  }
}
