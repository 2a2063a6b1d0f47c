package trinity.grader.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.toolkit.Stage;

/**
 * One fault, before it is known which topic pays for it.
 *
 * @param origin the case that it was first seen in
 * @param example the smallest program that shows it, which may be that case
 * @param failed the phase in which the reference fails on that program; null if it does not
 * @param cases all that it would explain. Some may have another fault too.
 */
record Fault(Outcome origin, Outcome example, @Nullable Stage failed, List<Outcome> cases) {
  /** Without a reference to shrink with, failures are one fault if they look alike. */
  static List<Fault> bySymptom(List<Outcome> failures) {
    Map<String, List<Outcome>> byReason = new LinkedHashMap<>();
    List<List<Outcome>> byCause = new ArrayList<>();
    for (Outcome each : failures) {
      if (each.test().isByOwnMeaning()) {
        byCause.stream()
            .filter(group -> haveOneCause(group.get(0), each))
            .findFirst()
            .ifPresentOrElse(
                group -> group.add(each), () -> byCause.add(new ArrayList<>(List.of(each))));
      } else {
        byReason.computeIfAbsent(each.result().generalReason(), any -> new ArrayList<>()).add(each);
      }
    }
    return Stream.concat(byReason.values().stream(), byCause.stream()).map(Fault::of).toList();
  }

  /**
   * The same crash or false error is one fault in any topic. Two wrong values say nothing of their
   * causes, and joining them across topics would let a second fault go free.
   */
  private static boolean haveOneCause(Outcome one, Outcome other) {
    Symptom symptom = one.symptom();
    if (symptom.message().isEmpty()) {
      return symptom.equals(other.symptom())
          && Findings.topicOf(one).equals(Findings.topicOf(other));
    }
    return symptom.sort() == Symptom.Sort.WRONG
        ? symptom.equals(other.symptom())
        : symptom.isLike(
            other.symptom(), Texts.wordsOf(one.test().program() + " " + other.test().program()));
  }

  /** A false error is best shown on a valid program. */
  private static Fault of(List<Outcome> group) {
    Outcome smallest =
        Collections.min(
            group,
            Comparator.comparing((Outcome each) -> each.test().rules().hidden())
                .thenComparing(each -> each.test().isByOwnMeaning() && !each.test().isValid())
                .thenComparingInt(each -> each.test().program().length()));
    return new Fault(smallest, smallest, null, group);
  }
}
