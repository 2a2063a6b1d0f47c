package trinity.grader.findings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.generator.shrink.Shrinker;
import trinity.generator.shrink.Trait;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.marks.Finding;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Symptom.Sort;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.pipeline.DeepStack;

/** Finds the faults of one team. */
public final class FaultFinder {
  /** A team is run as often again as the suite has cases, but at least so often. */
  public static final int FEWEST_RUNS = 150;

  /** A construct is ordinary if one case in so many has it. */
  private static final int ORDINARY = 10;

  private final Settings settings;
  private final Supplier<Format> format;
  private final Examinee team;
  private final List<Fault> faults = new ArrayList<>();

  /** Takes the format of the suite's golden files. */
  public FaultFinder(Settings settings, Supplier<Format> format, Examinee team) {
    this.settings = settings;
    this.format = format;
    this.team = team;
  }

  /**
   * The findings, not yet priced.
   *
   * @param outcomes those of the suite's cases, in their order
   * @param mayLeak whether the team can have kept hidden cases, to print them in later answers
   */
  public List<Finding> find(List<Outcome> outcomes, boolean mayLeak) throws IOException {
    int lastRun = team.runs() + Math.max(FEWEST_RUNS, outcomes.size());
    List<Outcome> unshrinkable =
        new ArrayList<>(outcomes.stream().filter(Outcome::isFailure).toList());
    for (AnyLanguage language :
        settings.language() == null ? List.of(Language.values()) : List.of(settings.language())) {
      List<Outcome> own =
          outcomes.stream().filter(each -> each.test().language() == language).toList();
      if (own.stream().anyMatch(Outcome::isFailure)
          && settings.reference() == null
          && SuiteMaker.stages(language).contains(settings.stage())) {
        try {
          unshrinkable.removeAll(
              DeepStack.call(() -> explain(language, own, lastRun - team.runs())));
        } catch (UncheckedIOException e) {
          throw e.getCause();
        }
      }
    }
    faults.addAll(Fault.bySymptom(unshrinkable));
    return new Findings(settings.stage(), outcomes, mayLeak).of(faults);
  }

  /**
   * Adds the faults that the cases of one language show, and gives the failures that it could try.
   */
  private List<Outcome> explain(AnyLanguage language, List<Outcome> outcomes, int runs) {
    Evidence evidence = new Evidence();
    Examiner examiner = new Examiner(settings, language, format.get(), team, evidence, runs);
    List<Observation> cases =
        outcomes.stream()
            .filter(each -> each.test().program().length() <= Shrinker.LONGEST)
            .map(examiner::observe)
            .toList();
    List<Observation> failures =
        cases.stream()
            .filter(each -> each.outcome().isFailure() && examiner.canShrink(each.test()))
            .toList();
    List<Observation> open = new ArrayList<>(failures);
    List<Explanation> explanations = new ArrayList<>();
    Set<Trait> rare = rareConstructs(cases);
    for (Observation next = choose(open, rare, examiner);
        next != null;
        next = choose(open, rare, examiner)) {
      Observation example =
          examiner.shrink(
              next,
              open,
              traits ->
                  explanations.stream()
                      .anyMatch(
                          known ->
                              !known.suspects().isEmpty() && traits.containsAll(known.suspects())));
      Explanation explanation = new Explanation(next, example, evidence.suspectsIn(example, open));
      explanations.add(explanation);

      open.removeIf(explanation::explains);
    }
    joined(explanations, cases).forEach(group -> faults.add(faultOf(group, failures)));
    return failures.stream().map(Observation::outcome).toList();
  }

  private static Set<Trait> rareConstructs(List<Observation> cases) {
    Map<Trait, Long> counts =
        cases.stream()
            .flatMap(each -> each.traits().stream())
            .filter(
                each -> each.sort() == Trait.Sort.CONSTRUCT || each.sort() == Trait.Sort.ABSENCE)
            .collect(Collectors.groupingBy(each -> each, Collectors.counting()));
    counts.values().removeIf(count -> count * ORDINARY >= cases.size());
    return counts.keySet();
  }

  /**
   * The failure to shrink next; null if none is left, or no run. Wrong places need no run to be a
   * finding. Valid programs come first, since their faults spoil the others too. Of those, ordinary
   * ones do: {@code program end;} is small, but a poor example of a team that refuses everything.
   */
  private static @Nullable Observation choose(
      List<Observation> open, Set<Trait> rare, Examiner examiner) {
    boolean mayRun = examiner.runsLeft() > 0;
    return open.stream()
        .filter(each -> mayRun || each.sort() == Sort.MISPLACED)
        .min(
            Comparator.comparing((Observation each) -> each.test().rules().hidden())
                .thenComparing(each -> !each.isValid())
                .thenComparing(each -> !Collections.disjoint(each.traits(), rare))
                .thenComparing(each -> each.test().rules().weight().signum() == 0)
                .thenComparingInt(Observation::size)
                .thenComparingInt(each -> each.test().program().length()))
        .orElse(null);
  }

  /** Each must be one with the first of its group: a chain of likenesses would join any two. */
  private static List<List<Explanation>> joined(
      List<Explanation> explanations, List<Observation> cases) {
    List<List<Explanation>> groups = new ArrayList<>();
    for (Explanation each : explanations) {
      groups.stream()
          .filter(group -> group.get(0).isOneWith(each, cases))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(each), () -> groups.add(new ArrayList<>(List.of(each))));
    }
    return groups;
  }

  private static Fault faultOf(List<Explanation> group, List<Observation> failures) {
    Explanation first = group.get(0);
    return new Fault(
        first.origin().outcome(),
        first.example().outcome(),
        first.example().failed(),
        failures.stream()
            .filter(failure -> group.stream().anyMatch(each -> each.explains(failure)))
            .map(Observation::outcome)
            .toList());
  }
}
