package trinity.grader.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import trinity.core.Wording;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.marks.TopicMark;

/** The marks as CSV: a row for each submission, and a number in every cell of marks. */
final class Gradebook {
  /** Without it, Excel reads the file in the system's code page and spoils accents. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** What a spreadsheet would take for a formula, a number, a date, a time or a truth value. */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?isu)\\s*(?:[-=+@'＝＋－＠].*|true|false|[$€(]?[.,]?[0-9][-+0-9.,:/ e%)]*(?:[ap]m)?"
              + "|[0-9]*[-/ ]?(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[-/ ]?[0-9]*)\\s*");

  private Gradebook() {}

  static String of(Results results) {
    ParticipantColumns participants =
        new ParticipantColumns(results.submissions().stream().map(SubmissionResult::name).toList());
    List<String> groups = results.suite().groups();
    List<String> header = new ArrayList<>(List.of("name", "score", "max_score", "percent"));
    header.addAll(participants.titles());
    groups.forEach(group -> header.add(asText("group: " + group)));
    results.suite().cases().forEach(each -> header.add(asText("case: " + each.name())));
    boolean hasNotes = results.submissions().stream().anyMatch(each -> !notes(each).isEmpty());
    header.addAll(hasNotes ? List.of("notes") : List.of());
    StringBuilder csv = new StringBuilder(BYTE_ORDER_MARK).append(line(header));
    for (SubmissionResult submission : results.submissions()) {
      List<String> row = new ArrayList<>();
      row.add(asText(submission.name()));
      row.add(Marks.show(submission.score()));
      row.add(Marks.show(submission.maxScore()));
      row.add(Marks.show(Marks.percent(submission.score(), submission.maxScore())));
      row.addAll(participants.cellsOf(submission.name()));
      for (String group : groups) {
        List<Attempt> members =
            results.attempts(submission).stream()
                .filter(attempt -> group.equals(attempt.info().group()))
                .toList();
        row.add(
            Marks.show(
                submission.topics().stream()
                    .filter(topic -> topic.name().equals(group))
                    .findFirst()
                    .map(TopicMark::score)
                    .orElse(Attempt.score(members))));
      }
      submission.cases().forEach(result -> row.add(Marks.show(result.score())));
      if (!submission.hasMark()) {
        // A zero would be published as the team's own.
        row.set(1, "");
        row.set(3, "");
        Collections.fill(row.subList(4 + participants.titles().size(), row.size()), "");
      }
      row.addAll(hasNotes ? List.of(asText(notes(submission))) : List.of());
      csv.append(line(row));
    }
    return csv.toString();
  }

  /** What a reader of the marks alone must know of them. */
  private static String notes(SubmissionResult team) {
    List<String> notes =
        new ArrayList<>(team.hasMark() ? List.of() : List.of(String.valueOf(team.problem())));
    notes.addAll(
        team.unread() == 0 ? List.of() : List.of(Wording.count(team.unread(), "unread case")));
    notes.addAll(team.footnotes(Phrasebook.ENGLISH));
    return String.join(" | ", notes);
  }

  private static String line(List<String> cells) {
    return CSVFormat.RFC4180.format(cells.toArray()) + "\r\n";
  }

  /**
   * A leading apostrophe is the spreadsheets' own sign for text. Where the comma is the decimal
   * mark they split cells at semicolons, so a formula could start after one too.
   */
  static String asText(String name) {
    String shown = Wording.visible(name).replaceAll(";(?=\\s*[-=+@\"])", ";'");
    return NOT_TEXT.matcher(shown).matches() ? "'" + shown : shown;
  }
}
