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
  private static final long LOG_NANOS = 10_000_000_000L;

  private final Terminal terminal;
  private final Printer errors;
  private boolean showsProgress;
  private long lastLogged = System.nanoTime();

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

  /** A log gets a line now and then, where a screen has one line that changes. */
  @Override
  public synchronized void status(String text) {
    eraseProgress();
    if (text.isEmpty()) {
      return;
    } else if (terminal.errIsScreen()) {
      errors.print(ERASE_LINE + text);
      showsProgress = true;
    } else if (System.nanoTime() - lastLogged > LOG_NANOS) {
      errors.line(text);
      lastLogged = System.nanoTime();
    }
    errors.flush();
  }

  private synchronized void eraseProgress() {
    if (showsProgress) {
      errors.print(ERASE_LINE);
      errors.flush();
      showsProgress = false;
    }
  }
}
