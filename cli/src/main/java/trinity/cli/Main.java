package trinity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import trinity.core.CommonCode;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.toolkit.ExitCode;

/** The process around the commands: its streams, and its exit. */
public final class Main {
  private static final int FLUSH_INTERVAL_MILLIS = 50;

  private final FileOutputStream stdout = new FileOutputStream(FileDescriptor.out);
  private final Writer out = new BufferedWriter(new OutputStreamWriter(stdout, UTF_8), 1 << 15);

  /** A {@code PrintWriter} ignores failures, and a failure here could be reported nowhere. */
  private final PrintWriter err =
      new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8));

  private boolean failureReported;

  private Main() {}

  public static void main(String[] arguments) {
    // picocli would otherwise look up its converters for these by reflection, at every start.
    System.setProperty("picocli.converters.excludes", "java\\.sql.*,java\\.time.*");
    new Main().run(arguments);
  }

  private void run(String[] arguments) {
    startFlusher();
    int status = ExitCode.SUCCESS;
    try {
      status = Commands.execute(terminal(), arguments);
      out.flush();
    } catch (IOException | UncheckedIOException e) {
      status =
          outputFailed(
              e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e, status);
    } catch (OutOfMemoryError e) {
      report(
          Text.concat(
              Text.of("error"),
              "[" + CommonCode.OUT_OF_MEMORY.id() + "]: ",
              Text.of("out of memory")));
      status = ExitCode.LIMIT;
    } catch (RuntimeException | Error bug) {
      report(
          Text.of(
              "error: this is a bug in Trinity, not in your program. Please report it, with the program and this trace:"));
      bug.printStackTrace(err);
      status = ExitCode.BUG;
    }
    exit(status);
  }

  /** Scripts inherit {@code TRINITY_LOCALE}, so a name that has no catalogue stops none of them. */
  private Terminal terminal() {
    String chosen = System.getenv("TRINITY_LOCALE");
    // The launcher gives Java a locale of its own, and so must pass on the user's.
    String system =
        System.getProperty("trinity.systemLocale", System.getProperty("user.language", ""));
    return new Terminal(
        System.in,
        out,
        err,
        isScreen("out"),
        isScreen("err"),
        chosen == null || chosen.isEmpty() ? null : MessageLocale.orEnglish(chosen),
        system);
  }

  /** Java cannot ask this of each stream, so the launcher says; without it, both or neither is. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isScreen(String stream) {
    String screens = System.getProperty("trinity.screens");
    return screens != null
        ? screens.contains(stream)
        : Runtime.version().feature() < 22 && System.console() != null;
  }

  /**
   * Output is buffered for speed. This writes it while a program thinks, and so finds out if the
   * pipe has closed.
   */
  private void startFlusher() {
    Thread flusher =
        new Thread("flusher") {
          @Override
          public void run() {
            try {
              while (true) {
                Thread.sleep(FLUSH_INTERVAL_MILLIS);
                out.flush();
              }
            } catch (IOException e) {
              exit(outputFailed(e, ExitCode.SUCCESS));
            } catch (InterruptedException | OutOfMemoryError e) {
              // The main thread flushes when it ends, and reports what there is to report.
            }
          }
        };
    flusher.setDaemon(true);
    flusher.start();
  }

  /** A reader that has seen enough, as {@code head} does, is no error. A full disk is. */
  private synchronized int outputFailed(Throwable cause, int statusSoFar) {
    if (isPipe()) {
      return statusSoFar;
    }
    if (!failureReported) {
      failureReported = true;
      report(Text.of("error: cannot write the output: %s", String.valueOf(cause.getMessage())));
    }
    return ExitCode.USAGE;
  }

  /**
   * The exception's message would tell, but it comes in the user's language. Only files can seek.
   */
  private boolean isPipe() {
    try {
      return stdout.getChannel().position() < 0;
    } catch (IOException cannotSeek) {
      return true;
    }
  }

  private void report(Text line) {
    err.print(line.in(terminal().errLocale()) + "\n");
  }

  private void exit(int status) {
    err.flush();
    System.exit(status);
  }
}
