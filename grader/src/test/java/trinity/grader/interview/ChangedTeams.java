package trinity.grader.interview;

import java.util.function.BiFunction;
import trinity.grader.verdict.Answer;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** Teams that differ from the course's own listings in one small way. */
final class ChangedTeams {
  private ChangedTeams() {}

  static Team changing(Language language, Stage stage, BiFunction<String, Answer, Answer> change)
      throws Exception {
    return new Team(
        language,
        stage,
        question -> change.apply(question.program(), Team.toolkit(question, stage, Format.COURSE)));
  }

  static Team rewording(Language language, Stage stage, String... replacements) throws Exception {
    return changing(
        language,
        stage,
        (program, answer) -> {
          String out = answer.out();
          for (int i = 0; i < replacements.length; i += 2) {
            out = out.replaceAll(replacements[i], replacements[i + 1]);
          }
          return new Answer(answer.exitCode(), out, answer.err());
        });
  }

  /** A team that reads a program as if it were another. */
  static Team misreading(Language language, Stage stage, String written, String read)
      throws Exception {
    return new Team(
        language,
        stage,
        question ->
            Team.toolkit(
                question.withProgram(question.program().replace(written, read)),
                stage,
                Format.COURSE));
  }
}
