package trinity.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import trinity.generator.suite.SuiteFiles;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.io.GradingException;
import trinity.toolkit.Format;

/** The flags that say what a command makes programs for. */
final class TargetOptions extends AssignmentOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The format of the reference's answers (course).")
  Format format = Format.COURSE;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same number gives the same programs (0).")
  long seed = SuiteMaker.USUAL_SEED;

  /** Checks the flags, and that a suite in this folder would replace nothing. */
  SuiteFiles suiteIn(Path folder) {
    checkFor(folder);
    if (!stage.has(format)) {
      throw new GradingException("the stage `" + stage + "` has no format `" + format + "`");
    }
    return new SuiteFiles(folder, language, stage, format);
  }
}
