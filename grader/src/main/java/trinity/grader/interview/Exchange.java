package trinity.grader.interview;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import trinity.grader.run.Execution;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;

/**
 * One run of an interview, as it is saved with the result. Long output is abridged.
 *
 * @param exitCode null if the command was stopped
 * @param stopped why it was
 */
public record Exchange(
    @JsonProperty(required = true) String program,
    @Nullable String input,
    @Nullable Integer exitCode,
    @Nullable String stopped,
    @Nullable String stdout,
    @Nullable String stderr) {
  static Exchange of(String program, String input, Execution run) {
    Judgement breach = run.breach();
    return new Exchange(
        requireNonNullElse(Texts.shown(program), ""),
        input.isEmpty() ? null : input,
        breach == null ? run.answer().exitCode() : null,
        breach == null ? null : String.valueOf(breach.reason()),
        Texts.shown(run.answer().out()),
        Texts.shown(run.answer().err()));
  }
}
