package trinity.toolkit.listing;

import java.io.IOException;
import java.io.Writer;

/** Passes text on, and knows whether it has left a line unfinished. */
public final class LineWatcher extends Writer {
  private final Writer out;
  private boolean isMidLine;

  public LineWatcher(Writer out) {
    this.out = out;
  }

  /**
   * What must be written for the next text to start a line: a line end, or nothing. The caller
   * writes it, on this stream or on one that shares its screen.
   */
  public String takeLineEnd() {
    String lineEnd = isMidLine ? "\n" : "";
    isMidLine = false;
    return lineEnd;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    out.write(text, offset, length);
    if (length > 0) {
      isMidLine = text[offset + length - 1] != '\n';
    }
  }

  /** A program prints strings, which {@link Writer} would copy first. */
  @Override
  public void write(String text, int offset, int length) throws IOException {
    out.write(text, offset, length);
    if (length > 0) {
      isMidLine = text.charAt(offset + length - 1) != '\n';
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
