package trinity.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.files.ShownFile;
import trinity.grader.marks.CaseResult;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Verdict;

/** The parts of a feedback page that show a program and its answers. */
final class Panels {
  private Panels() {}

  static Html badge(Verdict verdict) {
    return Html.of("<span class=\"badge {}\">{}</span>", verdict, verdict);
  }

  static Html sentence(String style, String text) {
    return Html.of("<p class=\"{}\">{}</p>", style, Html.prose(capitalised(text)));
  }

  /** A reason that starts by quoting the submission is left as it is. */
  static String capitalised(String reason) {
    return reason.matches("(?s)[a-z]+ .*")
        ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1)
        : reason;
  }

  /** Takes the part of the program to mark, if there is one. */
  static Html program(String text, String input, @Nullable Excerpt place) {
    return Html.of(
        "<h3>Program</h3>{}{}",
        listing(text, place),
        input.isEmpty() ? Html.NOTHING : Html.of("<h3>Input</h3>{}", listing(input, null)));
  }

  /**
   * The team's answer beside the reference's. Where they first differ is marked, if that is known.
   */
  static Html answers(CaseResult result, @Nullable String expected) {
    Difference difference = result.difference();
    Html sides =
        Html.of(
            "<div class=\"sides\"><div class=\"actual\"><h3>Your answer</h3>{}{}</div><div class=\"expected\"><h3>A right answer</h3>{}</div></div>",
            result.stdout() == null && result.stderr() != null
                ? Html.NOTHING
                : block(result.stdout()),
            result.stderr() == null
                ? Html.NOTHING
                : Html.of("<p class=\"quiet\">On standard error:</p>{}", block(result.stderr())),
            block(expected));
    return difference == null
        ? sides
        : Html.of(
            "{}<div class=\"sides\"><div class=\"actual\"><h3>Where yours first differs</h3>{}</div><div class=\"expected\"><h3>What is due there</h3>{}</div></div>",
            sides,
            excerpt(difference.actual()),
            excerpt(difference.expected()));
  }

  /** The files that the team wrote, beside those that are due. */
  static Html files(@Nullable List<ShownFile> written, @Nullable List<ShownFile> due) {
    return written == null && due == null
        ? Html.NOTHING
        : Html.of(
            "<div class=\"sides\"><div class=\"actual\"><h3>Your files</h3>{}</div><div class=\"expected\"><h3>The right files</h3>{}</div></div>",
            files(written),
            files(due));
  }

  private static Html files(@Nullable List<ShownFile> files) {
    return files == null ? block(null) : Html.join(files.stream().map(Panels::file));
  }

  private static Html file(ShownFile file) {
    return Html.of(
        "<p class=\"quiet\"><code>{}</code>: {}</p>{}{}",
        file.name(),
        file.about(),
        file.text() == null ? Html.NOTHING : block(file.text()),
        file.png() == null
            ? Html.NOTHING
            : Html.of(
                "<img class=\"picture\" alt=\"{}\" src=\"data:image/png;base64,{}\">",
                file.name(),
                file.png()));
  }

  private static Html listing(String text, @Nullable Excerpt place) {
    List<String> lines = text.lines().toList();
    List<Html> shown = new ArrayList<>(lines.stream().map(line -> Html.of("{}\n", line)).toList());
    if (place != null && place.line() <= lines.size()) {
      String line = lines.get(place.line() - 1);
      int start = place.before().length() - place.before().lastIndexOf('\n') - 1;
      String marked = place.marked().lines().findFirst().orElse("");
      if (!marked.isEmpty() && line.startsWith(marked, start)) {
        shown.set(
            place.line() - 1,
            Html.of(
                "{}<mark>{}</mark>{}\n",
                line.substring(0, start),
                marked,
                line.substring(start + marked.length())));
      }
    }
    return numbered(1, Math.max(1, lines.size()), Html.join(shown.stream()));
  }

  private static Html excerpt(Excerpt place) {
    Html mark =
        place.marked().isEmpty()
            ? Html.of(
                "<mark class=\"end\">{}</mark>", place.atEnd() ? "end of output" : "end of line")
            : Html.of("<mark>{}</mark>", place.marked());
    String whole = place.before() + place.marked() + place.after();
    return numbered(
        place.firstLine(),
        whole.split("\n", -1).length,
        Html.of("{}{}{}", place.before(), mark, place.after()));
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

  private static Html block(@Nullable String text) {
    return text == null
        ? Html.of("<p class=\"quiet\">Nothing.</p>")
        : Html.of("<pre class=\"output\" tabindex=\"0\">\n{}</pre>", text);
  }

  static Html output(String heading, @Nullable String text) {
    return text == null ? Html.NOTHING : Html.of("<h2>{}</h2>{}", heading, block(text));
  }
}
