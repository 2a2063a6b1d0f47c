package trinity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import trinity.generator.suite.SuiteFiles;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** The flags that say what a command makes programs for. */
final class TargetOptions {
  @Option(
      names = "--lang",
      required = true,
      paramLabel = "LANGUAGE",
      description = "One of trinity, gcl, lanscii, vectorinox.")
  Language language = Language.TRINITY;

  @Option(
      names = "--stage",
      required = true,
      paramLabel = "STAGE",
      description = "One of lex, parse, check, run; for GCL also translate.")
  Stage stage = Stage.RUN;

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
    if (!SuiteMaker.stages(language).contains(stage)) {
      throw new GradingException(
          "no programs are made for the stage `" + stage + "` of " + language);
    } else if (!stage.has(format)) {
      throw new GradingException("the stage `" + stage + "` has no format `" + format + "`");
    }
    try {
      if (Files.exists(folder) && !(Files.isDirectory(folder) && Folders.list(folder).isEmpty())) {
        throw new GradingException(
            "`" + folder + "` exists, and is not an empty folder; name a new one");
      }
    } catch (IOException e) {
      throw new GradingException("read", folder, e);
    }
    return new SuiteFiles(folder, language, stage, format);
  }
}
