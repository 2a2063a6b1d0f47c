package trinity.grader.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/** Something that the user must put right before grading can go on. The message says what. */
public final class GradingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Null for a mistake that only staff make, whose message stays in English. */
  private final transient @Nullable Text words;

  public GradingException(String message) {
    super(message);
    words = null;
  }

  /** For a mistake that a student may make. */
  public GradingException(Text words) {
    super(words.toString());
    this.words = words;
  }

  /** For instance {@code cannot read `a.ty`: no such file}. */
  public GradingException(String verb, Object file, IOException cause) {
    super("cannot " + verb + " `" + file + "`: " + reason(cause), cause);
    words = null;
  }

  public @Nullable Text words() {
    return words;
  }

  /** Why a file operation failed. Java's own message is often the path and nothing else. */
  public static Text reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return Text.of("no such file or folder");
    } else if (failure instanceof AccessDeniedException) {
      return Text.of("permission denied");
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return Text.of("a file is in the way of a folder");
    } else if (failure instanceof FileSystemException other && other.getReason() != null) {
      return Text.verbatim(other.getReason());
    }
    return failure.getMessage() == null
        ? Text.of("it ends too soon")
        : Text.verbatim(failure.getMessage());
  }
}
