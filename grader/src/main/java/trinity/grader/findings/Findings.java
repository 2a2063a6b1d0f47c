package trinity.grader.findings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.generator.Reading;
import trinity.grader.io.Fingerprint;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Finding;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Symptom.Sort;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/** Gives each fault its topic and its words, and each failed case to one fault. */
final class Findings {
  private static final String POSITIONS = "positions";
  private static final int ID_LENGTH = 8;

  private final Stage stage;
  private final boolean mayLeak;
  private final Map<String, Long> topicSizes;

  Findings(Stage stage, List<Outcome> outcomes, boolean mayLeak) {
    this.stage = stage;
    this.mayLeak = mayLeak;
    topicSizes =
        outcomes.stream().collect(Collectors.groupingBy(Findings::topicOf, Collectors.counting()));
  }

  static String topicOf(Outcome outcome) {
    return CaseInfo.topicOf(outcome.test().name(), outcome.test().rules().group());
  }

  List<Finding> of(List<Fault> faults) {
    List<String> topics = faults.stream().map(this::topicOf).toList();
    Map<String, Integer> owners = new HashMap<>();
    // A case with two faults goes to that of its own topic, so that the second excuses nothing.
    for (boolean ownTopicOnly : new boolean[] {true, false}) {
      for (int at = 0; at < faults.size(); at++) {
        for (Outcome each : faults.get(at).cases()) {
          if (!ownTopicOnly || topicOf(each).equals(topics.get(at))) {
            owners.putIfAbsent(each.test().name(), at);
          }
        }
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (int at = 0; at < faults.size(); at++) {
      Integer index = at;
      List<String> cases =
          faults.get(at).cases().stream()
              .map(each -> each.test().name())
              .filter(name -> index.equals(owners.get(name)))
              .toList();
      if (!cases.isEmpty()) {
        findings.add(describe(faults.get(at), topics.get(at), cases, findings));
      }
    }
    return findings;
  }

  /**
   * The topic that tests the fault, which is the one that it spoils most. An incidental construct
   * is in at most half of any other. A topic without marks would make the fault free.
   */
  private String topicOf(Fault fault) {
    Map<String, Long> spoilt =
        fault.cases().stream()
            .filter(each -> each.test().rules().weight().signum() > 0)
            .collect(Collectors.groupingBy(Findings::topicOf, TreeMap::new, Collectors.counting()));
    if (isOfPlaces(fault) && spoilt.containsKey(POSITIONS)) {
      return POSITIONS;
    }
    String first = topicOf(fault.origin());
    return spoilt.keySet().stream()
        .max(
            Comparator.comparing((String topic) -> !topic.equals("random"))
                .thenComparingDouble(
                    topic ->
                        spoilt.getOrDefault(topic, 0L)
                            / (double) topicSizes.getOrDefault(topic, 1L))
                .thenComparing(first::equals))
        .orElse(first);
  }

  private static boolean isOfPlaces(Fault fault) {
    return fault.example().symptom().sort() == Sort.MISPLACED;
  }

  private Finding describe(Fault fault, String topic, List<String> cases, List<Finding> earlier) {
    Outcome shown = mayLeak ? fault.origin() : fault.example();
    String id = idOf(fault.example());
    for (int nth = 2; earlier.stream().map(Finding::id).anyMatch(id::equals); nth++) {
      id = idOf(fault.example()) + "-" + nth;
    }
    return new Finding(
        id,
        inStageAtFault(fault, summaryOf(shown)),
        topic,
        CaseInfo.of(shown.test()).program(),
        CaseInfo.of(shown.test()).input(),
        cases,
        BigDecimal.ZERO,
        isOfPlaces(fault),
        fault.origin().test().rules().hidden(),
        Texts.shown(shown.test().expectation().golden()),
        shown.test().written().shown(),
        shown.result().withoutMark(),
        null);
  }

  /** Teams with one symptom on one program share it, whatever their words and its names. */
  private static String idOf(Outcome example) {
    AnyLanguage language = example.test().language();
    String text = example.test().program();
    String shape = language == null ? text : Reading.shapeOf(language, text);
    return new Fingerprint().add(example.symptom().sort(), shape).finish().substring(0, ID_LENGTH);
  }

  private Text inStageAtFault(Fault fault, Text summary) {
    Symptom symptom = fault.example().symptom();
    Stage phase = symptom.phase() != null ? symptom.phase() : fault.failed();
    // A parser may be handed a lexical error and not print it, so silence shows no stage.
    if (symptom.equals(Symptom.UNREPORTED)) {
      return summary;
    }
    if (phase == null || phase.compareTo(stage) >= 0 || phase == Stage.RUN) {
      return summary;
    }
    return switch (phase) {
      case LEX -> Text.of("in the lexer: %s", summary);
      case PARSE -> Text.of("in the parser: %s", summary);
      default -> Text.of("in the checker: %s", summary);
    };
  }

  private static Text summaryOf(Outcome example) {
    CaseResult result = example.result();
    Difference difference = result.difference();
    Text reason = requireNonNull(result.reason());
    if (result.verdict() == Verdict.CRASH) {
      return Text.of("it crashes: %s", reason);
    } else if (difference == null || example.test().rules().comparison() == Comparison.MEANING) {
      return reason;
    }
    String printed = difference.actual().marked();
    String due = difference.expected().marked();
    return printed.isEmpty() && due.isEmpty()
        ? reason
        : Text.join(": ", List.of(reason, misprint(printed, due)));
  }

  private static Text misprint(String printed, String due) {
    if (printed.isEmpty()) {
      return Text.of("nothing is printed where %s is due", Wording.quote(due));
    }
    return due.isEmpty()
        ? Text.of("%s is printed where nothing is due", Wording.quote(printed))
        : Text.of("%s is printed where %s is due", Wording.quote(printed), Wording.quote(due));
  }
}
