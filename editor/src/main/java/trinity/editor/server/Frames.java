package trinity.editor.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the bodies of messages, each after a header that gives its length. LSP4J's own
 * reader stops in the middle of a malformed body, and so loses the message that follows.
 */
final class Frames {
  /** Anything may come before it on its line: that is the rest of a message of a wrong length. */
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,9})\\s*$");

  private static final int LONGEST_LINE = 1000;

  private final InputStream in;
  private final Writer out;

  Frames(InputStream in, Writer out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  /** The next body; null once the input has ended or failed. A header of no length is skipped. */
  @Nullable String read() {
    try {
      int length = -1;
      for (String line = readLine(); line != null; line = readLine()) {
        Matcher header = LENGTH.matcher(line);
        if (header.find()) {
          length = Integer.parseInt(header.group(1));
        } else if (line.isBlank() && length >= 0) {
          return new String(in.readNBytes(length), UTF_8);
        }
      }
      return null;
    } catch (IOException editorIsGone) {
      return null;
    }
  }

  /** Of a very long line, only the end is kept. */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return null;
      } else if (line.length() == LONGEST_LINE) {
        line.delete(0, LONGEST_LINE / 2);
      }
      line.append((char) c);
    }
    return line.toString();
  }

  synchronized void write(String body) {
    // By way of bytes, so that half of a surrogate pair is counted as what it is written as.
    byte[] bytes = body.getBytes(UTF_8);
    try {
      out.write("Content-Length: " + bytes.length + "\r\n\r\n" + new String(bytes, UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
