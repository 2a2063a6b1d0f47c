package trinity.grader;

import java.nio.file.Path;
import java.util.List;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.ReportFolder;
import trinity.grader.review.Corrector;
import trinity.grader.run.Machine;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.ReadySuites;
import trinity.grader.suite.Suite;
import trinity.grader.suite.SuiteFile;
import trinity.grader.unpack.Roster;
import trinity.grader.unpack.Submission;

/** Grades one team of a class again, as the class was last graded, and leaves the reports alone. */
public record TeamRegrader(ReportFolder folder, Machine machine, Listener listener)
    implements Corrector.Regrader {
  private Invocation invocation() {
    Invocation saved = Invocation.savedIn(folder);
    if (saved == null) {
      throw new GradingException(
          "these results do not say how they were graded; run `trinity grade` on this machine first");
    }
    return saved;
  }

  @Override
  public SubmissionResult regrade(String team, Corrections more) throws InterruptedException {
    Invocation last = invocation();
    List<Submission> all =
        Roster.of(last.submissions().stream().map(Path::of).toList(), warning -> {});
    ReportFolder scratch = folder.forPreview();
    try {
      Plan plan =
          new Plan(
              Suite.named(last.suite(), last.flags()),
              all,
              scratch,
              folder,
              Runtime.getRuntime().availableProcessors(),
              null,
              true,
              false,
              Part.WHOLE,
              null,
              last.user(),
              last.toolchains().stream().map(Path::of).toList(),
              null,
              // The suite may have changed its locale since the rest of the class was graded.
              folder.feedbackLocale());
      return new Grader(plan, machine, listener).gradeAlone(team, more);
    } finally {
      Folders.discard(scratch.path());
    }
  }

  /** A ready suite has no file of its own to keep them in. */
  @Override
  public Path wordingFile() {
    String suite = invocation().suite();
    return ReadySuites.isReady(suite) ? folder.wordingFile() : Path.of(suite, SuiteFile.NAME);
  }
}
