package trinity.toolkit.listing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** Writes lines that end in LF. A writer that fails gives an {@link UncheckedIOException}. */
public record Printer(Writer writer, Palette palette, MessageLocale locale) {
  /** For what is in English in every locale. */
  public Printer(Writer writer, Palette palette) {
    this(writer, palette, MessageLocale.ENGLISH);
  }

  public void line(Text text) {
    line(text.in(locale));
  }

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
