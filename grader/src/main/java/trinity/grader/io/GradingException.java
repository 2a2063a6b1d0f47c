package trinity.grader.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Something that the user must put right before grading can go on. The message says what. */
public final class GradingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public GradingException(String message) {
    super(message);
  }

  /** For instance {@code cannot read `a.ty`: no such file}. */
  public GradingException(String verb, Object file, IOException cause) {
    super("cannot " + verb + " `" + file + "`: " + reason(cause), cause);
  }

  /** Why a file operation failed. Java's own message is often the path and nothing else. */
  public static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return "a file is in the way of a folder";
    } else if (failure instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    return failure.getMessage() == null ? "it ends too soon" : failure.getMessage();
  }
}
