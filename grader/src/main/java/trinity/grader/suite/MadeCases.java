package trinity.grader.suite;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import trinity.generator.Program;
import trinity.grader.io.Names;
import trinity.grader.reference.ReferenceRun;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;

/**
 * Makes cases of programs that are in no suite.
 *
 * @param format that of their golden files
 * @param model a case whose rules and extension they take
 */
public record MadeCases(Settings settings, AnyLanguage language, Format format, Case model) {
  /** Null if the reference does not finish the program. */
  public @Nullable Case of(Program program) {
    Path file = Path.of("program" + Names.extension(model.files().path()));
    ReferenceRun.Question question =
        new ReferenceRun.Question(
            language,
            file.toString(),
            program.text(),
            program.input(),
            settings.maxSteps(),
            settings.caseLimits().output());
    try {
      String golden = new ReferenceRun(question, settings.stage(), format).golden();
      return new ToolkitReference(settings)
          .asCase(
              new CaseFiles("program", file, null, null, file), question, golden, model.rules());
    } catch (ReferenceRun.PastLimit | Reference.NoAnswer e) {
      return null;
    }
  }
}
