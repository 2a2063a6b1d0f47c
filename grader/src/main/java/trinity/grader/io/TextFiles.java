package trinity.grader.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import trinity.core.Encodings;

/** Reads text however it was saved, and writes it so that an interruption loses nothing. */
public final class TextFiles {
  private TextFiles() {}

  /** The text in some bytes, with LF for every kind of line end. */
  public static String decode(byte[] bytes) {
    return Encodings.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
  }

  public static String read(Path file) {
    return decode(bytesOf(file));
  }

  public static byte[] bytesOf(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new GradingException("read", file, e);
    }
  }

  /** A file of the jar that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream stream = requireNonNull(owner.getResourceAsStream(name))) {
      return decode(stream.readAllBytes());
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Makes the folders above the file. A reader sees the old content or the new, never a part. */
  public static void write(Path file, byte[] bytes) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // The move would put a file in the place of a pipe or a device.
      throw new GradingException("cannot write `" + file + "`: it is not an ordinary file");
    }
    Path draft = file.resolveSibling("." + ProcessHandle.current().pid() + ".part");
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.move(Files.write(draft, bytes), file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new GradingException("write", file, e);
    }
  }
}
