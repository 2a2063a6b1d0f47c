package trinity.toolkit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Source;

/**
 * How a {@link Job} ended.
 *
 * @param source the program, which turns the diagnostics' spans into lines and columns
 * @param failedStage {@code LEX}, {@code PARSE}, {@code CHECK} or {@code RUN}; null on success
 * @param diagnostics the errors and warnings
 */
public record Outcome(Source source, @Nullable Stage failedStage, List<Diagnostic> diagnostics) {
  /** One of the constants of {@link ExitCode}. */
  public int exitCode() {
    return ExitCode.of(diagnostics);
  }
}
