package trinity.grader.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
  /** Without a reference to shrink with, failures are one fault if their reasons read alike. */
  static List<Fault> bySymptom(List<Outcome> failures) {
    Map<String, List<Outcome>> groups = new LinkedHashMap<>();
    failures.forEach(
        each ->
            groups
                .computeIfAbsent(each.result().generalReason(), any -> new ArrayList<>())
                .add(each));
    List<Fault> faults = new ArrayList<>();
    for (List<Outcome> group : groups.values()) {
      Outcome smallest =
          Collections.min(
              group,
              Comparator.comparing((Outcome each) -> each.test().rules().hidden())
                  .thenComparingInt(each -> each.test().program().length()));
      faults.add(new Fault(smallest, smallest, null, group));
    }
    return faults;
  }
}
