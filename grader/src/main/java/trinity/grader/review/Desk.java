package trinity.grader.review;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.GradingException;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Decision;
import trinity.grader.marks.Overrides;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.ReportFolder;
import trinity.grader.report.Standing;
import trinity.grader.suite.Table;
import trinity.grader.unpack.Owners;

/**
 * One folder of reports under review. The files are the only truth: each request looks at them
 * again, so another window, an editor or a run of the grader may change them meanwhile.
 */
public final class Desk {
  private final ReportFolder folder;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private Results results;
  private String seen = "";

  /** One decision in place of another, on the same thing. */
  record Change(
      @JsonProperty(required = true) Decision from, @JsonProperty(required = true) Decision to) {}

  /** Brings the reports up to date, in case the last review was killed between two files. */
  public Desk(ReportFolder folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
    results = ReportFolder.read(folder.path());
    if (results.suite().trial() || results.suite().partial()) {
      throw new GradingException(
          "`"
              + folder.path()
              + "` has only some of the cases; grade the whole suite, and review that");
    } else if (!Files.exists(folder.overridesFile())
        && results.submissions().stream().anyMatch(SubmissionResult::hasOverrides)) {
      throw new GradingException(
          "the results have overrides, but there is no `"
              + folder.overridesFile()
              + "`; name their file with `--overrides`");
    }
    standing();
  }

  ReportFolder folder() {
    return folder;
  }

  synchronized Results results() {
    return results;
  }

  synchronized Standing standing() {
    return locked(() -> Standing.of(refresh(), folder.overrides()));
  }

  private Results refresh() {
    if (!seen.equals(stamp())) {
      publish(ReportFolder.read(folder.path()));
    }
    return results;
  }

  private String stamp() {
    Path overrides = folder.overridesFile();
    File stored = ReportFolder.resultsIn(folder.path()).toFile();
    return stored.lastModified()
        + " "
        + stored.length()
        + " "
        + overrides.toFile().lastModified()
        + (Files.exists(overrides) ? TextFiles.read(overrides) : "");
  }

  private void publish(Results latest) {
    results =
        folder.republish(
            latest,
            warning -> {
              if (warned.add(warning)) {
                warnings.accept(warning);
              }
            });
    seen = stamp();
  }

  /**
   * Makes all the changes or none. None is made if the file no longer has what one was made from.
   */
  synchronized Standing decide(List<Change> changes) {
    locked(
        () -> {
          refresh();
          TomlText text = new TomlText(folder.overridesFile());
          Set<Decision> known = new HashSet<>(folder.overrides().all());
          for (Change change : changes) {
            if (!change.from().equals(find(known, change.to()))) {
              throw new GradingException(
                  "that was changed meanwhile, in another window or by hand; look at it again");
            }
            text.set(change.to().table(), keysOf(change.to()));
          }
          check(text, changes);
          text.write();
          return refresh();
        });
    return standing();
  }

  private static Decision find(Set<Decision> known, Decision like) {
    return known.stream()
        .filter(each -> each.table().equals(like.table()))
        .findFirst()
        .orElse(new Decision(like.team(), like.kind(), like.name(), null, null));
  }

  /** A decision names the content that it was made for, so that a new upload makes it stale. */
  private Map<String, @Nullable Object> keysOf(Decision decision) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    boolean isScored =
        decision.kind() == Decision.Kind.TEAM || decision.kind() == Decision.Kind.CASES;
    if (decision.kind() != Decision.Kind.TOPICS) {
      keys.put(isScored ? "score" : "costs", decision.comment() == null ? null : decision.marks());
    }
    keys.put("comment", decision.comment());
    if (isScored) {
      String name = Owners.find(decision.team(), results.names(), List.of(decision.team()));
      keys.put(
          "submission",
          decision.comment() == null || name == null
              ? null
              : results.submissions().get(results.names().indexOf(name)).content());
    }
    return keys;
  }

  /** Nothing is written that the grader would refuse, or that means something else. */
  private void check(TomlText text, List<Change> changes) {
    JsonNode tree;
    try {
      tree = text.tree();
    } catch (GradingException clash) {
      throw text.cannotChange(changes.get(0).to().table());
    }
    Overrides overrides =
        new Overrides(folder.overridesFile(), Table.of(folder.overridesFile(), tree));
    overrides.check(results.suite());
    Set<Decision> all = new HashSet<>(overrides.all());
    for (Change change : changes) {
      if (!Objects.equals(
          find(all, change.to()).comment(),
          change.to().comment() == null ? null : change.to().comment().strip())) {
        throw text.cannotChange(change.to().table());
      }
    }
  }

  /** Puts a team's new result in the place of its old one. */
  synchronized Standing replace(SubmissionResult team, Runnable writeItsCause) {
    locked(
        () -> {
          List<SubmissionResult> teams =
              refresh().submissions().stream()
                  .map(each -> each.name().equals(team.name()) ? team : each)
                  .toList();
          writeItsCause.run();
          folder.save(team);
          publish(results.with(teams));
          return results;
        });
    return standing();
  }

  /** Keeps a second {@code trinity review} of this folder from writing at the same time. */
  private <T> T locked(Supplier<T> work) {
    folder.create();
    try (FileChannel channel =
        FileChannel.open(folder.lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      return work.get();
    } catch (IOException e) {
      throw new GradingException("lock", folder.lockFile(), e);
    }
  }
}
