package trinity.grader.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import trinity.core.Wording;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.unpack.Owners;

/** Says what a run takes away from the reports that it replaces. */
final class Regrading {
  private static final int MOST_SHOWN = 5;

  private Regrading() {}

  static void warnOfChanges(Results earlier, Results now, Consumer<String> warnings) {
    Set<String> gone =
        earlier.suite().cases().stream()
            .map(CaseInfo::name)
            .collect(Collectors.toCollection(HashSet::new));
    long added = now.suite().cases().stream().filter(each -> !gone.remove(each.name())).count();
    int changed = now.suite().casesChangedSince(earlier.suite()).size();
    if (now.suite().ready()
        && earlier.suite().name().equals(now.suite().name())
        && gone.size() + added + changed > 0) {
      warnings.accept(
          "the ready suite has changed since this folder was graded, and so may the marks: "
              + (Wording.count(added, "new case")
                  + ", "
                  + changed
                  + " changed and "
                  + gone.size()
                  + " gone"));
    }
    List<String> lost = new ArrayList<>();
    for (SubmissionResult before : earlier.submissions()) {
      String name = Owners.find(before.name(), now.names(), earlier.names());
      if (name != null) {
        Map<String, String> own = decisionsOf(before);
        own.keySet()
            .removeAll(decisionsOf(now.submissions().get(now.names().indexOf(name))).keySet());
        own.forEach(
            (what, comment) -> lost.add("`" + before.name() + "`" + what + " (" + comment + ")"));
      }
    }
    if (!lost.isEmpty()) {
      warnings.accept(
          ("the last reports had " + Wording.count(lost.size(), "override") + " that these lack: ")
              + String.join(", ", lost.subList(0, Math.min(MOST_SHOWN, lost.size())))
              + (lost.size() > MOST_SHOWN ? ", ..." : "")
              + "; if they were in another file, name it with `--overrides`");
    }
  }

  /** The comment of each decision, under what it is about. */
  private static Map<String, String> decisionsOf(SubmissionResult team) {
    Map<String, String> all = new LinkedHashMap<>();
    Optional.ofNullable(team.override()).ifPresent(each -> all.put("", each.comment()));
    team.topics()
        .forEach(
            topic ->
                Optional.ofNullable(topic.accepted())
                    .ifPresent(
                        comment -> all.put(" in the topic `" + topic.name() + "`", comment)));
    team.findings()
        .forEach(
            finding ->
                Optional.ofNullable(finding.decision())
                    .ifPresent(
                        each -> all.put(" in the finding `" + finding.id() + "`", each.comment())));
    team.cases()
        .forEach(
            test ->
                Optional.ofNullable(test.override())
                    .ifPresent(each -> all.put(" in `" + test.name() + "`", each.comment())));
    return all;
  }
}
