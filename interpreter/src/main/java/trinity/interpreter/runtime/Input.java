package trinity.interpreter.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import trinity.core.Encodings;

/**
 * A program's input, in any encoding and with any line ends that {@link Encodings} reads. It never
 * waits for more than the line it is asked for, so it suits a keyboard too.
 */
public final class Input {
  private final InputStream bytes;
  private boolean started;
  private @Nullable Charset utf16;
  private boolean afterCarriageReturn;
  private final Deque<String> words = new ArrayDeque<>();

  public Input(InputStream stream) {
    this.bytes = new BufferedInputStream(stream);
  }

  public static Input of(String text) {
    return new Input(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /**
   * The next line without its line end, or null at the end. Input that cannot be read has ended.
   */
  @Nullable String readLine() {
    try {
      if (!started) {
        started = true;
        detectUtf16();
      }
      return nextLine();
    } catch (IOException closedOrAFolder) {
      return null;
    }
  }

  @Nullable String readWord() {
    while (words.isEmpty()) {
      String line = readLine();
      if (line == null) {
        return null;
      } else if (!line.isBlank()) {
        Collections.addAll(words, line.strip().split("\\s+"));
      }
    }
    return words.remove();
  }

  private void detectUtf16() throws IOException {
    bytes.mark(2);
    int first = bytes.read();
    if (first >= 0xFE) {
      utf16 = Encodings.utf16(first, bytes.read());
    }
    if (utf16 == null) {
      bytes.reset();
    }
  }

  private @Nullable String nextLine() throws IOException {
    int unit = nextUnit();
    if (afterCarriageReturn && unit == '\n') {
      unit = nextUnit();
    }
    if (unit < 0) {
      return null;
    }
    StringBuilder units = new StringBuilder();
    while (unit >= 0 && unit != '\n' && unit != '\r') {
      units.append((char) unit);
      unit = nextUnit();
    }
    afterCarriageReturn = unit == '\r';
    String line = units.toString();
    return utf16 != null ? line : Encodings.decode(line.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** The next byte, or the next two in UTF-16; negative at the end. */
  private int nextUnit() throws IOException {
    int first = bytes.read();
    if (utf16 == null) {
      return first;
    }
    int second = bytes.read();
    return utf16.equals(StandardCharsets.UTF_16BE) ? first << 8 | second : second << 8 | first;
  }
}
