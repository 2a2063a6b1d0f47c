package trinity.toolkit.listing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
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

  /**
   * A line of a table: {@code format} is that of {@link String#format}, and a cell may be a text.
   */
  public void row(String format, Object... cells) {
    Object[] shown = cells.clone();
    for (int i = 0; i < shown.length; i++) {
      shown[i] = shown[i] instanceof Text text ? text.in(locale) : shown[i];
    }
    line(String.format(Locale.ROOT, format, shown));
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
