package trinity.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.files.ShownFile;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Phrasebook;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Verdict;

/** The parts of a feedback page that show a program and its answers. */
final class Panels {
  private final Phrasebook book;

  Panels(Phrasebook book) {
    this.book = book;
  }

  Html badge(Verdict verdict) {
    return Html.of("<span class=\"badge {}\">{}</span>", verdict, book.say(verdict.label()));
  }

  Html sentence(String style, Text text) {
    return Html.of("<p class=\"{}\">{}</p>", style, Html.prose(capitalised(text)));
  }

  /** A reason that starts by quoting the submission is left as it is. No translation starts so. */
  String capitalised(Text reason) {
    String said = book.say(reason);
    boolean startsWithOurWord = said.matches("(?s)[a-z]+ .*") || !said.equals(reason.toString());
    return startsWithOurWord ? Text.verbatim(said).capitalised().toString() : said;
  }

  /** Takes the part of the program to mark, if there is one. */
  Html program(String text, String input, @Nullable Excerpt place) {
    return Html.of(
        "<h3>{}</h3>{}{}",
        book.say(Text.of("Program")),
        listing(text, place),
        input.isEmpty()
            ? Html.NOTHING
            : Html.of("<h3>{}</h3>{}", book.say(Text.of("Input")), listing(input, null)));
  }

  /**
   * The team's answer beside the reference's. Where they first differ is marked, if that is known.
   */
  Html answers(CaseResult result, @Nullable String expected) {
    Difference difference = result.difference();
    Html own =
        Html.of(
            "{}{}",
            result.stdout() == null && result.stderr() != null
                ? Html.NOTHING
                : block(result.stdout()),
            result.stderr() == null
                ? Html.NOTHING
                : Html.of(
                    "{}{}",
                    sentence("quiet", Text.of("On standard error:")),
                    block(result.stderr())));
    Html sides = sides(Text.of("Your answer"), own, Text.of("A right answer"), block(expected));
    return difference == null
        ? sides
        : Html.of(
            "{}{}",
            sides,
            sides(
                Text.of("Where yours first differs"),
                excerpt(difference.actual()),
                Text.of("What is due there"),
                excerpt(difference.expected())));
  }

  private Html sides(Text ownHeading, Html own, Text dueHeading, Html due) {
    return Html.of(
        "<div class=\"sides\"><div class=\"actual\"><h3>{}</h3>{}</div><div class=\"expected\"><h3>{}</h3>{}</div></div>",
        book.say(ownHeading),
        own,
        book.say(dueHeading),
        due);
  }

  /** The files that the team wrote, beside those that are due. */
  Html files(@Nullable List<ShownFile> written, @Nullable List<ShownFile> due) {
    return written == null && due == null
        ? Html.NOTHING
        : sides(Text.of("Your files"), files(written), Text.of("The right files"), files(due));
  }

  private Html files(@Nullable List<ShownFile> files) {
    return files == null ? block(null) : Html.join(files.stream().map(this::file));
  }

  private Html file(ShownFile file) {
    return Html.of(
        "<p class=\"quiet\"><code>{}</code>: {}</p>{}{}",
        file.name(),
        book.say(file.about()),
        file.text() == null ? Html.NOTHING : block(file.text()),
        file.png() == null
            ? Html.NOTHING
            : Html.of(
                "<img class=\"picture\" alt=\"{}\" src=\"data:image/png;base64,{}\">",
                file.name(),
                file.png()));
  }

  private Html listing(String text, @Nullable Excerpt place) {
    List<String> lines = book.quote(text).lines().toList();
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

  private Html excerpt(Excerpt place) {
    Html mark =
        place.marked().isEmpty()
            ? Html.of(
                "<mark class=\"end\">{}</mark>",
                book.say(
                    place.atEnd()
                        ? Text.inContext("a mark in an output", "end of output")
                        : Text.inContext("a mark in an output", "end of line")))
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

  private Html block(@Nullable String text) {
    return text == null
        ? sentence("quiet", Text.of("Nothing."))
        : Html.of("<pre class=\"output\" tabindex=\"0\">\n{}</pre>", book.quote(text));
  }

  Html output(Text heading, @Nullable String text) {
    return text == null ? Html.NOTHING : Html.of("<h2>{}</h2>{}", book.say(heading), block(text));
  }
}
