package trinity.grader.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;

/**
 * One run of a command.
 *
 * @param answer how it ended and what it printed, as far as it got
 * @param breach the verdict for passing a limit; null if it passed none
 */
public record Execution(Answer answer, @Nullable Judgement breach, Duration elapsed) {}
