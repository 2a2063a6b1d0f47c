package trinity.grader.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.marks.Results;
import trinity.grader.marks.Shard;
import trinity.grader.marks.SubmissionResult;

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
      } else if (!Objects.equals(parts.get(i).suite().locale(), suite.locale())) {
        throw new GradingException(
            ("`" + sources.get(0) + "` and `" + sources.get(i) + "`")
                + " have their feedback in different locales; give every shard the same `--locale`");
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
    requireOneClass(parts, sources);
    requireEveryShard(parts.stream().map(Results::shard).filter(Objects::nonNull).toList());
    return new Results(
        Results.SCHEMA,
        suite,
        null,
        List.of(),
        parts.stream().allMatch(Results::sandboxed),
        List.copyOf(byName.values()));
  }

  /** Shards are dealt from a list of the class, so with two lists some team is in no shard. */
  private static void requireOneClass(List<Results> parts, List<Path> sources) {
    List<Integer> listed =
        IntStream.range(0, parts.size())
            .filter(i -> !parts.get(i).roster().isEmpty())
            .boxed()
            .toList();
    for (int index : listed) {
      List<String> first = parts.get(listed.get(0)).roster();
      List<String> other = parts.get(index).roster();
      if (!other.equals(first)) {
        String odd =
            Stream.concat(first.stream(), other.stream())
                .filter(name -> first.contains(name) != other.contains(name))
                .map(name -> "only one was given `" + name + "`")
                .findFirst()
                .orElse("they were given the teams in different orders");
        throw new GradingException(
            ("`"
                    + sources.get(listed.get(0))
                    + "` and `"
                    + sources.get(index)
                    + "` are shards of different classes: "
                    + odd)
                + "; give every shard the same submissions");
      }
    }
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
