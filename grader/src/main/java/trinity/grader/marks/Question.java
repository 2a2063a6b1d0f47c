package trinity.grader.marks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;

/**
 * Something that stands between a class and publishing.
 *
 * @param stake the marks that the answer may change
 * @param finding the id of the finding that it is about, or that shows it best
 * @param names those of the cases or the topics that it is about
 */
public record Question(
    Kind kind,
    String team,
    String summary,
    BigDecimal stake,
    @Nullable String finding,
    List<String> names) {
  /** What the staff are asked about. */
  public enum Kind {
    /** A team that is held for a doubt about its whole mark. */
    TEAM,
    /** A finding that takes over half the marks. */
    FINDING,
    /** Unread answers that are alike. */
    ANSWERS,
    /** The topics of a team that show too little. */
    TOPICS;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Those of a class, with the most marks at stake first. */
  public static List<Question> all(Results results) {
    return results.submissions().stream()
        .filter(team -> team.override() == null)
        .flatMap(team -> about(team, results.attempts(team)).stream())
        .sorted(Comparator.comparing(Question::stake).reversed())
        .toList();
  }

  /** A decision on a held team changes its other questions, so those wait for it. */
  private static List<Question> about(SubmissionResult team, List<Attempt> attempts) {
    Doubt doubt = team.doubt();
    Finding dearest =
        team.findings().stream().filter(each -> each.decision() == null).findFirst().orElse(null);
    if (!team.hasMark() || (doubt != null && doubt.cause() != Doubt.Cause.WORDING)) {
      boolean mayBeTooHigh = doubt != null && doubt.cause() == Doubt.Cause.TOOLKIT;
      return List.of(
          new Question(
              Kind.TEAM,
              team.name(),
              requireNonNullElse(team.held(), String.valueOf(team.problem())),
              mayBeTooHigh ? team.maxScore() : team.maxScore().subtract(team.score()),
              dearest == null ? null : dearest.id(),
              List.of()));
    }
    List<Question> questions = new ArrayList<>(unread(team, attempts));
    List<TopicMark> thin = team.topics().stream().filter(TopicMark::waitsForAPerson).toList();
    if (dearest != null && !team.topics().isEmpty() && dearest.takesOverHalfOf(team.maxScore())) {
      questions.add(
          new Question(
              Kind.FINDING,
              team.name(),
              "one fault takes over half the marks",
              dearest.marks(),
              dearest.id(),
              List.of()));
    } else if (!thin.isEmpty()) {
      questions.add(aboutTopics(team, thin, attempts));
    }
    return questions;
  }

  private static List<Question> unread(SubmissionResult team, List<Attempt> attempts) {
    Map<String, List<Attempt>> alike = new LinkedHashMap<>();
    attempts.stream()
        .filter(each -> each.result().waitsForAPerson())
        .forEach(
            each ->
                alike
                    .computeIfAbsent(
                        each.info().expect() + each.result().generalReason(),
                        any -> new ArrayList<>())
                    .add(each));
    return alike.values().stream()
        .map(
            group ->
                new Question(
                    Kind.ANSWERS,
                    team.name(),
                    Wording.count(group.size(), "answer") + " could not be read",
                    Attempt.maxScore(group),
                    null,
                    group.stream().map(each -> each.info().name()).toList()))
        .toList();
  }

  /** It is shown with the finding of another topic that spoils the most of their cases. */
  private static Question aboutTopics(
      SubmissionResult team, List<TopicMark> thin, List<Attempt> attempts) {
    List<String> names = thin.stream().map(TopicMark::name).toList();
    Function<Finding, Long> spoilt =
        finding ->
            attempts.stream()
                .map(Attempt::info)
                .filter(
                    info ->
                        names.contains(info.topic())
                            && !info.topic().equals(finding.topic())
                            && finding.cases().contains(info.name()))
                .count();
    return new Question(
        Kind.TOPICS,
        team.name(),
        "other faults leave too little of "
            + String.join(", ", names)
            + ", so all the cases there count",
        Marks.sum(thin.stream().map(topic -> topic.maxScore().subtract(topic.score()))),
        team.findings().stream()
            .filter(each -> each.decision() == null)
            .max(Comparator.comparing(spoilt))
            .map(Finding::id)
            .orElse(null),
        names);
  }
}
