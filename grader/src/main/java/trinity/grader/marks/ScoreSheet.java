package trinity.grader.marks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.reference.Fate;
import trinity.grader.suite.Scoring;

/**
 * Works out a team's mark from its verdicts, its findings and the staff's decisions. It runs
 * nothing, so a decision changes the mark at once.
 *
 * <p>When scoring by faults, a topic is marked on the cases that no finding of another topic
 * explains. Say that {@code loops} has 12 cases and 10 marks, that 4 fail for a fault of {@code
 * strings}, and 2 for one of its own. It is marked on 8, and gets 6/8 of 10.
 */
public final class ScoreSheet {
  /**
   * A topic shows too little if fewer than one in this many of its valid or invalid cases is left.
   */
  private static final int THIN = 3;

  private final Results.SuiteInfo suite;
  private final SubmissionResult team;
  private final Map<String, Finding> findingOfCase = new HashMap<>();
  private final Map<String, BigDecimal> takenByFinding = new HashMap<>();
  private final List<Attempt> attempts = new ArrayList<>();

  private ScoreSheet(Results.SuiteInfo suite, SubmissionResult team) {
    this.suite = suite;
    this.team = team;
    team.findings()
        .forEach(finding -> finding.cases().forEach(name -> findingOfCase.put(name, finding)));
    for (int at = 0; at < suite.cases().size(); at++) {
      CaseInfo info = suite.cases().get(at);
      CaseResult result = team.cases().get(at);
      Finding finding = findingOfCase.get(info.name());
      boolean counts = result.passed() || (finding != null && finding.decision() != null);
      attempts.add(
          new Attempt(
              info,
              result.override() != null
                  ? result
                  : result.marked(counts ? info.weight() : BigDecimal.ZERO, null)));
    }
  }

  /** The result with its score, the price of each finding, and whether it is held. */
  public static SubmissionResult mark(Results.SuiteInfo suite, SubmissionResult team) {
    return new ScoreSheet(suite, team).mark();
  }

  private SubmissionResult mark() {
    List<TopicMark> topics = new ArrayList<>();
    BigDecimal earned;
    if (suite.scoring() == Scoring.FAULTS) {
      Attempt.byTopic(attempts).forEach((name, cases) -> topics.add(markTopic(name, cases)));
      earned = Marks.sum(topics.stream().map(TopicMark::score));
    } else {
      attempts.forEach(each -> charge(each, BigDecimal.ONE));
      earned = Attempt.score(attempts);
    }
    List<Finding> findings =
        team.findings().stream()
            .map(this::priced)
            .sorted(Comparator.comparing(Finding::marks).reversed().thenComparing(Finding::id))
            .toList();
    Stream<BigDecimal> prices =
        Stream.of(
                team.remarks().stream().map(RemarkResult::price),
                findings.stream().filter(each -> each.decision() != null).map(Finding::marks),
                Stream.ofNullable(team.repair()).map(repair -> repair.price().costs()))
            .flatMap(Function.identity());
    BigDecimal score = earned.subtract(Marks.sum(prices)).max(BigDecimal.ZERO);
    MarkOverride whole = team.override();
    return team.decided(
            whole == null ? null : whole.inPlaceOf(score),
            attempts.stream().map(Attempt::result).toList(),
            findings,
            topics)
        .scored(whole == null ? score : team.score(), whole == null ? whyHeld(findings) : null);
  }

  private Finding priced(Finding finding) {
    Price decision = finding.decision();
    BigDecimal taken = takenByFinding.getOrDefault(finding.id(), BigDecimal.ZERO);
    return finding.priced(
        decision != null
            ? decision.costs()
            : suite.scoring() == Scoring.FAULTS ? rounded(taken) : taken,
        decision);
  }

  /** The finding of another topic that accounts for a case; null if the case is the topic's own. */
  private @Nullable Finding excuseFor(Attempt attempt) {
    Finding finding = findingOfCase.get(attempt.info().name());
    boolean isExcuse =
        finding != null
            && finding.decision() == null
            && attempt.result().override() == null
            && !finding.topic().equals(attempt.info().topic());
    return isExcuse ? finding : null;
  }

  private TopicMark markTopic(String name, List<Attempt> all) {
    List<Attempt> left = new ArrayList<>();
    List<Attempt> ofPlaces = new ArrayList<>();
    for (Attempt each : all) {
      Finding excuse = excuseFor(each);
      if (excuse == null || excuse.onlyPlaces()) {
        left.add(each);
        ofPlaces.addAll(excuse == null ? List.of() : List.of(each));
      }
    }
    BigDecimal most = Attempt.maxScore(all);
    boolean isThin =
        most.signum() > 0
            && (isThin(left, all, true)
                || isThin(left, all, false)
                || Attempt.maxScore(left).signum() == 0);
    List<Attempt> counted = isThin ? all : left;
    BigDecimal scale =
        most.signum() == 0
            ? BigDecimal.ONE
            : most.divide(Attempt.maxScore(counted), MathContext.DECIMAL64);
    BigDecimal earned = Attempt.score(counted).add(Attempt.maxScore(ofPlaces));
    BigDecimal score =
        counted.size() == all.size() ? earned : rounded(earned.multiply(scale)).min(most);
    String accepted =
        team.topics().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .map(TopicMark::accepted)
            .orElse(null);
    counted.stream().filter(each -> !ofPlaces.contains(each)).forEach(each -> charge(each, scale));
    return new TopicMark(name, score, most, counted.size(), isThin, accepted);
  }

  private static boolean isThin(List<Attempt> left, List<Attempt> all, boolean valid) {
    Predicate<Attempt> isOfKind = each -> (each.info().expect() == Fate.ACCEPT) == valid;
    return THIN * left.stream().filter(isOfKind).count() < all.stream().filter(isOfKind).count();
  }

  /** Puts what a case loses down to its finding. */
  private void charge(Attempt attempt, BigDecimal scale) {
    Finding finding = findingOfCase.get(attempt.info().name());
    if (finding != null) {
      takenByFinding.merge(
          finding.id(),
          attempt.info().weight().subtract(attempt.result().score()).multiply(scale),
          BigDecimal::add);
    }
  }

  private static BigDecimal rounded(BigDecimal marks) {
    return marks.setScale(2, RoundingMode.HALF_UP);
  }

  private @Nullable String whyHeld(List<Finding> findings) {
    Doubt doubt = team.doubt();
    boolean isAllRead = attempts.stream().noneMatch(each -> each.result().waitsForAPerson());
    if (doubt != null && !(doubt.cause() == Doubt.Cause.WORDING && isAllRead)) {
      return doubt.reason().toString();
    }
    return suite.scoring() == Scoring.FAULTS
        ? faultOverHalf(findings, team.maxScore(), Phrasebook.ENGLISH)
        : null;
  }

  /** Says which undecided finding takes over half the marks; null if none does. */
  static @Nullable String faultOverHalf(List<Finding> findings, BigDecimal most, Phrasebook book) {
    return findings.stream()
        .filter(each -> each.decision() == null && each.takesOverHalfOf(most))
        .map(
            each ->
                book.say(
                    Text.of(
                        "one fault takes over half the marks: %s", book.say(each.publicSummary()))))
        .findFirst()
        .orElse(null);
  }
}
