package trinity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import trinity.core.text.Text;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** The flags that name one stage of one language, as a course assigns it. */
class AssignmentOptions {
  @Option(
      names = "--lang",
      required = true,
      paramLabel = "LANGUAGE",
      description = "One of " + LanguageOption.CHOICES)
  AnyLanguage language = Language.TRINITY;

  @Option(
      names = "--stage",
      required = true,
      paramLabel = "STAGE",
      description = "One of lex, parse, check, run; for GCL also translate.")
  Stage stage = Stage.RUN;

  final void check() {
    if (!SuiteMaker.stages(language).contains(stage)) {
      throw new GradingException(Text.of("the stage `%s` is no assignment of %s", stage, language));
    }
  }

  /** Checks the flags, and that writing to this folder would replace nothing. */
  final void checkFor(Path folder) {
    check();
    try {
      if (Files.exists(folder) && !(Files.isDirectory(folder) && Folders.list(folder).isEmpty())) {
        throw new GradingException(
            Text.of("`%s` exists, and is not an empty folder; name a new one", folder));
      }
    } catch (IOException e) {
      throw new GradingException(
          Text.of("cannot read `%s`: %s", folder, GradingException.reason(e)));
    }
  }
}
