package trinity.toolkit.listing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes lines that end in LF. A writer that fails gives an {@link UncheckedIOException}. */
public record Printer(Writer writer, Palette palette) {
  public void line(String text) {
    print(text);
    print("\n");
  }

  public void print(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
