package trinity.grader;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.grader.marks.Shard;
import trinity.grader.report.ReportFolder;
import trinity.grader.suite.Suite;
import trinity.grader.unpack.Submission;

/**
 * What to grade, and how.
 *
 * @param submissions the whole class, even if only a shard of it is graded
 * @param home the class's own reports, with the staff's repairs and wording. A trial or a part
 *     writes to a folder inside it
 * @param fresh whether to pass over the results that earlier runs saved
 * @param trial whether to build everyone and run one case each, to see that the commands work
 * @param deadline how long the whole run may take; null for no limit
 * @param user whom to run submissions as; null for the grader's own user
 * @param toolchains folders that the sandbox may read, besides those that the suite names
 * @param search how to look for counterexamples; null if none are wanted
 * @param console the locale in which the results will be shown, besides that of the feedback
 */
public record Plan(
    Suite suite,
    List<Submission> submissions,
    ReportFolder out,
    ReportFolder home,
    int jobs,
    @Nullable Shard shard,
    boolean fresh,
    boolean trial,
    Part part,
    @Nullable Duration deadline,
    @Nullable String user,
    List<Path> toolchains,
    @Nullable SearchPlan search,
    MessageLocale console) {
  /** Those in which results must be able to say their sentences. */
  List<MessageLocale> locales() {
    return List.of(suite.settings().locale(), console);
  }
}
