package trinity.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.toolkit.ExitCode;
import trinity.toolkit.listing.LineWatcher;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/**
 * The standard streams of one invocation. Writers are UTF-8, whatever the locale.
 *
 * @param outIsScreen whether a person is watching standard output
 * @param errIsScreen whether a person is watching standard error
 * @param chosenLocale the one that the user asked for, if any
 * @param systemLocale the name of the system's, which counts only on a screen
 */
public record Terminal(
    InputStream in,
    Writer out,
    Writer err,
    boolean outIsScreen,
    boolean errIsScreen,
    @Nullable MessageLocale chosenLocale,
    String systemLocale) {

  /** A terminal whose system is in English. */
  public Terminal(
      InputStream in, Writer out, Writer err, boolean outIsScreen, boolean errIsScreen) {
    this(in, out, err, outIsScreen, errIsScreen, null, "C");
  }

  Terminal with(MessageLocale chosen) {
    return new Terminal(in, out, err, outIsScreen, errIsScreen, chosen, systemLocale);
  }

  /** The locale of what goes to standard output. */
  MessageLocale outLocale() {
    return locale(outIsScreen);
  }

  /** The locale of what goes to standard error. */
  MessageLocale errLocale() {
    return locale(errIsScreen);
  }

  private MessageLocale locale(boolean isScreen) {
    if (chosenLocale != null) {
      return chosenLocale;
    }
    return isScreen ? MessageLocale.orEnglish(systemLocale) : MessageLocale.ENGLISH;
  }

  /**
   * Reports a mistake in how the command was called, or a file it cannot use; gives the exit code.
   */
  public int fail(Text message) {
    new Printer(err, Palette.PLAIN)
        .line(Wording.visible(Text.of("error: %s", message).in(errLocale())));
    return ExitCode.USAGE;
  }

  /** The same for what only staff read, which stays in English. */
  public int fail(String message) {
    return with(MessageLocale.ENGLISH).fail(Text.verbatim(message));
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
    return new Terminal(
        in, watchedOut, freshErr, outIsScreen, errIsScreen, chosenLocale, systemLocale);
  }

  /** Writes a text under a heading, with a bar that shows where its lines start. */
  void printBlock(String heading, String text) {
    print("  " + heading + (text.isEmpty() ? ": nothing\n" : ":\n"));
    text.lines().forEach(line -> print(("    | " + Wording.visible(line)).stripTrailing() + "\n"));
  }

  void print(Text text) {
    print(text.in(outLocale()));
  }

  /** Writes to standard output. */
  public void print(String text) {
    new Printer(out, Palette.PLAIN).print(text);
  }
}
