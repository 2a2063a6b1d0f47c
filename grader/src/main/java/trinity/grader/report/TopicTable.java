package trinity.grader.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import trinity.core.text.Text;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.Marks;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.marks.TopicMark;

/** The part of a feedback page that gives the marks by topic. */
record TopicTable(Results results, SubmissionResult team, Phrasebook book) {
  /**
   * Topics that only hidden cases have are counted together, as their names could give them away.
   */
  Html html() {
    List<Attempt> visible =
        results.attempts(team).stream().filter(each -> !each.info().hidden()).toList();
    Panels panels = new Panels(book);
    Map<String, List<Attempt>> cases = Attempt.byTopic(results.attempts(team));
    List<TopicMark> topics =
        results.topicsOf(team).stream().filter(topic -> topic.maxScore().signum() > 0).toList();
    Map<Boolean, List<TopicMark>> byVisibility =
        topics.stream()
            .collect(
                Collectors.partitioningBy(
                    topic ->
                        visible.stream()
                            .anyMatch(each -> each.info().topic().equals(topic.name()))));
    List<Html> rows = new ArrayList<>();
    requireNonNull(byVisibility.get(true))
        .forEach(topic -> rows.add(row(labelOf(topic.name()), List.of(topic), cases)));
    List<TopicMark> hidden = requireNonNull(byVisibility.get(false));
    rows.addAll(
        hidden.isEmpty()
            ? List.of()
            : List.of(row(Html.of("{}", book.say(Text.of("Hidden cases"))), hidden, cases)));
    if (rows.size() < 2 && visible.size() == team.cases().size()) {
      return Html.NOTHING;
    }
    return Html.of(
        "<h2>{}</h2>{}<table class=\"parts\"><tr><th>{}</th><th>{}</th><th>{}</th></tr>{}</table>{}",
        book.say(Text.of("Marks by topic")),
        team.topics().isEmpty()
            ? Html.NOTHING
            : panels.sentence(
                "quiet",
                Text.of(
                    "A fault costs marks in its own topic. Other topics are marked on the cases that it leaves.")),
        book.say(Text.of("Topic")),
        book.say(Text.inContext("a column of cases", "Passed")),
        book.say(Text.of("Marks")),
        Html.join(rows.stream()),
        Html.join(
            topics.stream()
                .map(TopicMark::accepted)
                .filter(Objects::nonNull)
                .distinct()
                .map(
                    comment ->
                        panels.sentence(
                            "note",
                            Text.of("the staff have looked at these marks: %s", comment)))));
  }

  /** Beside a translation stands the name that the cases have, and that {@code --only} takes. */
  private Html labelOf(String topic) {
    String label = book.topic(topic);
    return label.equals(topic)
        ? Html.of("{}", topic)
        : Html.of("{} <code class=\"quiet\">{}</code>", label, topic);
  }

  private Html row(Html name, List<TopicMark> topics, Map<String, List<Attempt>> cases) {
    List<Attempt> own =
        topics.stream()
            .flatMap(topic -> cases.getOrDefault(topic.name(), List.of()).stream())
            .toList();
    return Html.of(
        "<tr><td>{}</td><td>{}</td><td>{}/{}</td></tr>",
        name,
        book.say(
            Text.inContext(
                "so many of all the cases",
                "%s of %s",
                own.stream().filter(each -> each.result().passed()).count(),
                own.size())),
        Marks.show(Marks.sum(topics.stream().map(TopicMark::score))),
        Marks.show(Marks.sum(topics.stream().map(TopicMark::maxScore))));
  }
}
