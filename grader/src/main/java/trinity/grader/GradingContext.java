package trinity.grader;

import java.util.List;
import java.util.function.Function;
import trinity.grader.launch.Launcher;
import trinity.grader.run.Deadline;
import trinity.grader.run.Runner;
import trinity.grader.suite.Case;
import trinity.grader.suite.Settings;
import trinity.grader.unpack.Unpacker;

/**
 * What the grading of every submission of a run shares.
 *
 * @param conditions a fingerprint of all that a result depends on, but for the submission
 * @param unpacker by the name of a submission, whose commands say which folders are its own
 */
record GradingContext(
    Plan plan,
    List<Case> cases,
    String conditions,
    Function<String, Unpacker> unpacker,
    Launcher launcher,
    Runner runner,
    Deadline deadline,
    Listener listener) {
  Settings settings() {
    return plan.suite().settings();
  }
}
