package trinity.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import trinity.core.Wording;
import trinity.toolkit.ExitCode;
import trinity.toolkit.listing.LineWatcher;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/**
 * The standard streams of one invocation. Writers are UTF-8, whatever the locale.
 *
 * @param outIsScreen whether a person is watching standard output
 * @param errIsScreen whether a person is watching standard error
 */
public record Terminal(
    InputStream in, Writer out, Writer err, boolean outIsScreen, boolean errIsScreen) {
  /**
   * Reports a mistake in how the command was called, or a file it cannot use; gives the exit code.
   */
  public int fail(String message) {
    new Printer(err, Palette.PLAIN).line("error: " + Wording.visible(message));
    return ExitCode.USAGE;
  }

  /**
   * On a screen that shows both streams, keeps a message from being glued to output that did not
   * end its line. The line end goes to standard error, so the output stays exactly the program's.
   */
  Terminal withErrorsOnFreshLines() {
    if (!outIsScreen || !errIsScreen) {
      return this;
    }
    LineWatcher watchedOut = new LineWatcher(out);
    Writer freshErr =
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            err.write(watchedOut.takeLineEnd());
            err.write(text, offset, length);
          }

          @Override
          public void flush() throws IOException {
            err.flush();
          }

          @Override
          public void close() throws IOException {
            err.close();
          }
        };
    return new Terminal(in, watchedOut, freshErr, outIsScreen, errIsScreen);
  }

  /** Writes a text under a heading, with a bar that shows where its lines start. */
  void printBlock(String heading, String text) {
    print("  " + heading + (text.isEmpty() ? ": nothing\n" : ":\n"));
    text.lines().forEach(line -> print(("    | " + Wording.visible(line)).stripTrailing() + "\n"));
  }

  /** Writes to standard output. */
  public void print(String text) {
    new Printer(out, Palette.PLAIN).print(text);
  }
}
