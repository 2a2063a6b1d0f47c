package trinity.grader;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;

/**
 * What a trial runs.
 *
 * @param asked the one case that it reports
 * @param lessons with a reference of the suite's own, the few from which a team's wording is learnt
 */
record TrialCases(Case asked, List<Case> lessons) {
  private static final int OF_EACH_KIND = 3;

  static TrialCases of(List<Case> cases) {
    Case first = Schedule.runningOrder(cases).get(0);
    if (first.language() != null) {
      return new TrialCases(first.forTrial(Comparison.VERDICT), List.of());
    }
    // A program that prints nothing would pass for a command that does nothing.
    List<Case> visible =
        cases.stream()
            .filter(test -> !test.rules().hidden())
            .sorted(
                Comparator.comparing(
                        (Case test) ->
                            test.expectation().golden().isBlank() && test.written().isEmpty())
                    .thenComparingInt(test -> test.program().length()))
            .toList();
    List<Case> valid =
        visible.stream()
            .filter(test -> test.isValid() && test.alarmInGolden() == null)
            .limit(OF_EACH_KIND)
            .toList();
    if (valid.isEmpty()) {
      // Golden files alone do not say what is valid, so the suite's own comparison must do.
      return new TrialCases(first.forTrial(first.rules().comparison()), List.of());
    }
    Stream<Case> failing = visible.stream().filter(test -> !test.isValid()).limit(OF_EACH_KIND);
    return new TrialCases(
        valid.get(0).forTrial(Comparison.MEANING), Stream.concat(valid.stream(), failing).toList());
  }
}
