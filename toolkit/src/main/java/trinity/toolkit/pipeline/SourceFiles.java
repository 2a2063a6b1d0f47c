package trinity.toolkit.pipeline;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Encodings;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.Text;

/** Reads programs, and says plainly why one cannot be read. */
public final class SourceFiles {
  private static final int MAX_MEBIBYTES = 64;

  private SourceFiles() {}

  public static Result<Source> read(String path) {
    try (InputStream stream = new FileInputStream(path)) {
      return read(path, stream);
    } catch (FileNotFoundException e) {
      return unreadable(path, whyNotOpened(new File(path)));
    } catch (IOException e) {
      return unreadable(path, Text.verbatim(String.valueOf(e.getMessage())));
    }
  }

  public static Result<Source> read(String name, InputStream stream) {
    try {
      // Buffered, because a file stream's own readNBytes seeks, and so fails on a pipe.
      byte[] bytes = new BufferedInputStream(stream).readNBytes((MAX_MEBIBYTES << 20) + 1);
      if (bytes.length > MAX_MEBIBYTES << 20) {
        return Result.failure(
            Diagnostic.ofFile(
                CommonCode.SOURCE_TOO_LARGE,
                Text.of(
                    "%s is over the limit of %s MiB for a source file",
                    cite(name), MAX_MEBIBYTES)));
      }
      String text = Encodings.decode(bytes);
      if (text.indexOf('\0') >= 0) {
        return Result.failure(
            Diagnostic.ofFile(CommonCode.NOT_TEXT, Text.of("%s is not a text file", cite(name)))
                .note(
                    Text.of(
                        "it holds zero bytes, as binary files do, and UTF-16 without a byte-order mark"))
                .help(Text.of("if it is a program, save it as UTF-8")));
      }
      return new Result<>(new Source(name, text), List.of());
    } catch (IOException e) {
      return unreadable(name, Text.verbatim(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      return Result.failure(
          Diagnostic.ofFile(
              CommonCode.OUT_OF_MEMORY, Text.of("out of memory while reading %s", cite(name))));
    }
  }

  /** The system's own message would come in the user's language, with the path repeated. */
  private static Text whyNotOpened(File file) {
    if (file.isDirectory()) {
      return Text.of("it is a folder");
    }
    if (!file.exists() && file.getPath().indexOf('\uFFFD') >= 0) {
      return Text.of(
          "its name is not in the encoding of the locale; rename it, or use a UTF-8 locale");
    }
    return file.exists() ? Text.of("permission denied") : Text.of("no such file");
  }

  private static Result<Source> unreadable(String name, Text reason) {
    return Result.failure(
        Diagnostic.ofFile(
            CommonCode.UNREADABLE_FILE, Text.of("cannot read %s: %s", cite(name), reason)));
  }

  /** Unlike a quote of code, a path is never cut short. */
  private static String cite(String name) {
    return "`" + name + "`";
  }
}
