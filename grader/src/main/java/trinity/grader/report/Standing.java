package trinity.grader.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Fingerprint;
import trinity.grader.marks.Decision;
import trinity.grader.marks.Finding;
import trinity.grader.marks.Overrides;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Question;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.marks.TopicMark;
import trinity.grader.unpack.MoodleName;

/**
 * All that a decision can change on the class page. It is far smaller than the teams' answers.
 *
 * @param edition changes with the answers, after which the page must be loaded again
 */
public record Standing(
    String edition, List<Team> teams, List<Question> questions, List<Decision> decisions) {
  /**
   * One team's marks.
   *
   * @param key its name in {@code overrides.toml}
   * @param page its feedback, from the folder of the reports
   * @param score null if it has no mark
   * @param topics the marks that it has in each
   */
  public record Team(
      String name,
      String label,
      String key,
      String page,
      @Nullable BigDecimal score,
      @Nullable String held,
      List<String> footnotes,
      List<Finding> findings,
      List<TopicMark> topics) {}

  public static Standing of(Results results, Overrides overrides) {
    Fingerprint edition = new Fingerprint().add(results.suite().fingerprint());
    List<Team> teams = new ArrayList<>();
    for (SubmissionResult team : results.submissions()) {
      edition.add(team.name(), String.valueOf(team.content()), String.valueOf(team.fingerprint()));
      team.cases().forEach(each -> edition.add(each.verdict(), String.valueOf(each.reason())));
      MoodleName moodle = MoodleName.parse(team.name());
      teams.add(
          new Team(
              team.name(),
              moodle == null ? team.name() : moodle.label(),
              overrides.keyOf(team.name(), results.names()),
              ReportFolder.feedbackPage(team.name()),
              team.hasMark() ? team.score() : null,
              team.held(),
              team.footnotes(Phrasebook.ENGLISH),
              team.findings(),
              results.topicsOf(team)));
    }
    return new Standing(edition.finish(), teams, Question.all(results), overrides.all());
  }
}
