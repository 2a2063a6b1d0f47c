package trinity.grader;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import trinity.grader.launch.Launcher;
import trinity.grader.marks.Results;
import trinity.grader.run.Deadline;
import trinity.grader.run.Runner;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Settings;
import trinity.grader.unpack.Unpacker;
import trinity.toolkit.Format;

/**
 * What the grading of every submission of a run shares.
 *
 * @param batches the cases again; each batch is run only if those before it have passed
 * @param lessons the visible cases of the whole suite, if a team's wording is learnt from them
 *     alone
 * @param format that of the golden files
 * @param conditions a fingerprint of all that a result depends on, but for the submission
 * @param unpacker by the name of a submission, whose commands say which folders are its own
 */
record GradingContext(
    Plan plan,
    List<Case> cases,
    List<List<Case>> batches,
    List<Case> lessons,
    Supplier<Format> format,
    Repairs repairs,
    Function<String, Corrections> corrections,
    Results.SuiteInfo suite,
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
