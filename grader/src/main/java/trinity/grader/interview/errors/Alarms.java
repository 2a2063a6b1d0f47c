package trinity.grader.interview.errors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.ErrorWords;
import trinity.toolkit.Stage;

/**
 * The words that announce an error in anyone's answer, in English and in Spanish, until the team
 * shows otherwise by printing them for the programs that it accepts.
 */
final class Alarms {
  /** The share of a team's answers to valid programs that makes something a habit. */
  private static final double HABIT = 0.9;

  private static final int FEWEST_FOR_A_HABIT = 3;

  private final Corrections corrections;
  private final boolean translates;

  /** Banners, headings such as "Errors found:", and the warnings of tools. */
  private final Set<String> constantLines;

  /** Words such as a JSON field {@code "errors"}, which come with every listing. */
  private final Set<String> harmlessWords;

  /**
   * Learns the exceptions.
   *
   * @param valid the answers to valid programs
   * @param listings those of them that show their program
   */
  Alarms(List<Sample> valid, List<Sample> listings, Interview interview) {
    corrections = interview.corrections();
    translates = interview.stage() == Stage.TRANSLATE;
    constantLines =
        habitsOf(
            valid,
            sample -> sample.reply().both().lines().map(String::strip).collect(Collectors.toSet()));
    harmlessWords = habitsOf(listings, sample -> Message.wordsOf(linesOf(sample)));
  }

  /** What nearly all of some answers have. */
  static Set<String> habitsOf(List<Sample> samples, Function<Sample, Set<String>> parts) {
    Map<String, Integer> counts = new HashMap<>();
    samples.forEach(
        sample -> parts.apply(sample).forEach(part -> counts.merge(part, 1, Integer::sum)));
    counts.values().removeIf(count -> count < Math.max(FEWEST_FOR_A_HABIT, HABIT * samples.size()));
    return counts.keySet();
  }

  /**
   * The lines of an answer. One that the team prints whatever the program has no words that count.
   */
  List<Message.Line> linesOf(Sample sample) {
    return besideTranslation(sample.reply())
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                new Message.Line(
                    line, constantLines.contains(line) ? Set.of() : sample.ownWordsOf(line)))
        .toList();
  }

  /**
   * A translation holds the messages of its own aborts. Only a line before it can be the team's.
   */
  private String besideTranslation(Reply reply) {
    if (!translates || !reply.out().contains("lambda")) {
      return reply.both();
    }
    String first = reply.out().strip().lines().findFirst().orElse("");
    return (first.contains("lambda") ? "" : first) + "\n" + reply.err();
  }

  boolean areRaisedBy(Message.Line line) {
    return corrections.callsAnError(line.text())
        || (line.words().stream()
                .anyMatch(word -> !harmlessWords.contains(word) && ErrorWords.isAlarm(word))
            && !ErrorWords.isHarmless(line.text()));
  }
}
