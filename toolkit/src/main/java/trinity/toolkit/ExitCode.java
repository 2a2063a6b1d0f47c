package trinity.toolkit;

import java.util.List;
import trinity.core.Diagnostic;

/** The exit codes of the {@code trinity} command. */
public final class ExitCode {
  public static final int SUCCESS = 0;

  /** Grading, or a check of golden files, found a difference. */
  public static final int DIFFERENCE = 1;

  /** Bad usage, or a file that cannot be read or written. */
  public static final int USAGE = 2;

  public static final int LEXICAL_ERROR = 3;
  public static final int SYNTAX_ERROR = 4;
  public static final int STATIC_ERROR = 5;
  public static final int ABORT = 6;
  public static final int LIMIT = 7;

  /** A bug in the toolkit. */
  public static final int BUG = 70;

  private ExitCode() {}

  /** The code for the first error among some diagnostics. */
  static int of(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.code().isError()) {
        return switch (diagnostic.code().category()) {
          case FILE -> USAGE;
          case LEXICAL -> LEXICAL_ERROR;
          case SYNTAX -> SYNTAX_ERROR;
          case STATIC -> STATIC_ERROR;
          case ABORT -> ABORT;
          case LIMIT -> LIMIT;
        };
      }
    }
    return SUCCESS;
  }
}
