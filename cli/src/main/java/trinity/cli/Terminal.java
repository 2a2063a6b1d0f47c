package trinity.cli;

import java.io.InputStream;
import java.io.Writer;
import trinity.core.Wording;
import trinity.toolkit.ExitCode;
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

  /** Writes to standard output. */
  public void print(String text) {
    new Printer(out, Palette.PLAIN).print(text);
  }
}
