package trinity.cli;

import java.nio.file.InvalidPathException;
import java.util.function.IntSupplier;
import trinity.core.Wording;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.Listener;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.report.ReportFolder;
import trinity.grader.report.Summary;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** What the grading commands print: mistakes, warnings, a line of progress and the summary. */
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
      Text words = mistake instanceof GradingException own ? own.words() : null;
      return words != null
          ? terminal.fail(words)
          : terminal.fail(String.valueOf(mistake.getMessage()));
    }
  }

  /** Prints a line on standard output. */
  void say(Text line) {
    terminal.print(Wording.visible(line.in(terminal.outLocale())) + "\n");
  }

  /** Takes how many of the results an earlier run had saved. */
  void summarize(Results results, int reused, ReportFolder reports) {
    terminal.print(Summary.of(results, terminal.outLocale()) + "\n");
    if (reused > 0) {
      say(
          Text.count(
              reused,
              "Kept the results of %s unchanged submission; --fresh grades again.",
              "Kept the results of %s unchanged submissions; --fresh grades again."));
    }
    say(Text.of("Reports: %s", reports.classPage()));
  }

  @Override
  public void warn(String message) {
    warn(Text.verbatim(message), MessageLocale.ENGLISH);
  }

  @Override
  public void warn(Text message) {
    warn(message, terminal.errLocale());
  }

  private synchronized void warn(Text message, MessageLocale locale) {
    eraseProgress();
    errors.line(Wording.visible(Text.of("warning: %s", message).in(locale)));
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
      errors.print(
          Text.of("%s/%s cases, %s/%s submissions", casesDone, cases, submissionsDone, submissions)
              .in(terminal.errLocale()));
      errors.flush();
      showsProgress = true;
    }
  }

  /** A log gets a line now and then, where a screen has one line that changes. */
  @Override
  public synchronized void status(Text news) {
    String text = news.in(terminal.errLocale());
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
