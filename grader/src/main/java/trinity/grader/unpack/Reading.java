package trinity.grader.unpack;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;

/**
 * One read from what a team handed in. Reads go through {@link #attempt} and writes never do, which
 * is what tells a bad submission from a full disk.
 */
interface Reading<T> {
  T read() throws IOException;

  /** Catches errors too: absurd headers reach a library before any limit of ours applies. */
  static <T> T attempt(Reading<T> reading) throws BadSubmissionException {
    try {
      return reading.read();
    } catch (BadSubmissionException explained) {
      throw explained;
    } catch (IOException | RuntimeException | Error failure) {
      throw new BadSubmissionException(problem(failure), failure);
    }
  }

  private static Text problem(Throwable failure) {
    // Some of what the libraries cannot read has no exception of its own.
    String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    if (failure instanceof FileSystemException system && system.getFile() != null) {
      String name = Names.of(Path.of(system.getFile()));
      return Text.of("cannot read %s: %s", Wording.quote(name), GradingException.reason(system));
    } else if (failure instanceof PasswordRequiredException) {
      return Text.of("the archive has a password");
    } else if (failure instanceof MemoryLimitException
        || failure instanceof org.tukaani.xz.MemoryLimitException
        || failure instanceof OutOfMemoryError) {
      return Text.of("the archive needs too much memory to open; unpack it by hand");
    } else if (message.matches("(?s).*(?:unsupported (?:compression|lzo)|coders are not yet).*")) {
      return Text.of("the archive has an unusual kind of compression; unpack it by hand");
    }
    return failure instanceof EOFException
        ? Text.of("the archive is cut short")
        : Text.of("the archive is damaged or cut short");
  }
}
