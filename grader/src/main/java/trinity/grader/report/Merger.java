package trinity.grader.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;

/** Joins the results of several runs of one suite, such as the shards of a class. */
public final class Merger {
  private Merger() {}

  /** Refuses whatever would give a gradebook with a team missing, or with two kinds of marks. */
  public static Results merge(List<Path> sources) {
    List<Results> parts = sources.stream().map(ReportFolder::read).toList();
    Results.SuiteInfo suite = parts.get(0).suite();
    Map<String, SubmissionResult> byName = new TreeMap<>(Names.ORDER);
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).suite().fingerprint().equals(suite.fingerprint())) {
        throw new GradingException(
            ("`" + sources.get(0) + "` and `" + sources.get(i) + "`")
                + " were graded with different suites or settings");
      }
      for (SubmissionResult submission : parts.get(i).submissions()) {
        SubmissionResult twin = byName.put(submission.name(), submission);
        if (twin != null && !twin.equals(submission)) {
          throw new GradingException(
              ("`" + sources.get(i) + "` has a second result for `" + submission.name())
                  + "`; every shard must be given the same submissions");
        }
      }
    }
    requireEveryShard(parts.stream().map(Results::shard).filter(Objects::nonNull).toList());
    return new Results(
        Results.SCHEMA,
        suite,
        null,
        parts.stream().allMatch(Results::sandboxed),
        List.copyOf(byName.values()));
  }

  private static void requireEveryShard(List<Shard> shards) {
    for (Shard shard : shards) {
      IntStream.rangeClosed(1, shard.count())
          .mapToObj(index -> new Shard(index, shard.count()))
          .filter(other -> !shards.contains(other))
          .findFirst()
          .ifPresent(
              missing -> {
                throw new GradingException("the results of shard " + missing + " are missing");
              });
    }
  }
}
