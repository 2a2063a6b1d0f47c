package trinity.cli;

import java.nio.file.InvalidPathException;
import java.util.function.IntSupplier;
import trinity.core.Wording;
import trinity.grader.Listener;
import trinity.grader.io.GradingException;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** The standard error of the grading commands: mistakes, warnings and a line of progress. */
final class GradingConsole implements Listener {
  private static final String ERASE_LINE = "\r\u001B[K";
  private static final int BAR_WIDTH = 24;

  private final Terminal terminal;
  private final Printer errors;
  private boolean showsProgress;

  GradingConsole(Terminal terminal) {
    this.terminal = terminal;
    this.errors = new Printer(terminal.err(), Palette.PLAIN);
  }

  /** Runs a command, and turns what the user must put right into a message and an exit code. */
  int attempt(IntSupplier command) {
    try {
      return command.getAsInt();
    } catch (GradingException | InvalidPathException mistake) {
      eraseProgress();
      return terminal.fail(String.valueOf(mistake.getMessage()));
    }
  }

  @Override
  public synchronized void warn(String message) {
    eraseProgress();
    errors.line("warning: " + Wording.visible(message));
    errors.flush();
  }

  @Override
  public synchronized void progress(
      int casesDone, int cases, int submissionsDone, int submissions) {
    if (casesDone == cases) {
      eraseProgress();
    } else if (terminal.errIsScreen()) {
      int filled = (int) ((long) BAR_WIDTH * casesDone / cases);
      errors.print(ERASE_LINE + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] ");
      errors.print(casesDone + "/" + cases + " cases, ");
      errors.print(submissionsDone + "/" + submissions + " submissions");
      errors.flush();
      showsProgress = true;
    }
  }

  private synchronized void eraseProgress() {
    if (showsProgress) {
      errors.print(ERASE_LINE);
      errors.flush();
      showsProgress = false;
    }
  }
}
