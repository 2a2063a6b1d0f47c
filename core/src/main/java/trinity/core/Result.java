package trinity.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a stage gives back.
 *
 * @param value the stage's product; null if any diagnostic is an error
 */
public record Result<T>(@Nullable T value, List<Diagnostic> diagnostics) {
  /** Keeps {@code value} unless there are errors. */
  public static <T> Result<T> of(T value, List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.code().isError()) {
        return new Result<>(null, List.copyOf(diagnostics));
      }
    }
    return new Result<>(value, List.copyOf(diagnostics));
  }

  public static <T> Result<T> failure(Diagnostic error) {
    return new Result<>(null, List.of(error));
  }
}
