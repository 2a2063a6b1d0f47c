package trinity.core;

import java.util.Arrays;

/**
 * The text of a program. Stages keep offsets, and this is the one place that turns them into lines
 * and columns: JFlex's own counters disagree with editors about emoji and form feeds.
 */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** Offsets of the second halves of surrogate pairs, which take no column. */
  private final int[] lowSurrogates;

  /** Line ends of any kind become LF, so that every way of saving a file gives the same result. */
  public Source(String name, String text) {
    this.name = name;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.lineStarts = offsetsAfter(this.text, '\n', '\n');
    this.lowSurrogates =
        offsetsAfter(this.text, Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  }

  /** Zero, then the offset that follows each character in the given range. */
  private static int[] offsetsAfter(String text, char first, char last) {
    int[] offsets = new int[16];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (first <= c && c <= last) {
        if (count == offsets.length) {
          offsets = Arrays.copyOf(offsets, 2 * count);
        }
        offsets[count++] = i + 1;
      }
    }
    return Arrays.copyOf(offsets, count);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public String text(Spanned part) {
    Span span = part.span();
    return text.substring(span.start(), span.end());
  }

  public Position position(int offset) {
    int line = countUpTo(lineStarts, offset);
    int start = lineStarts[line - 1];
    int pairs = countUpTo(lowSurrogates, offset) - countUpTo(lowSurrogates, start);
    return new Position(line, offset - start - pairs + 1);
  }

  /** Where {@code part} starts. */
  public Position position(Spanned part) {
    return position(part.span().start());
  }

  /** The line on which {@code part} starts. */
  public int line(Spanned part) {
    return countUpTo(lineStarts, part.span().start());
  }

  /** The extent of a line, without its line end. */
  public Span lineSpan(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return new Span(lineStarts[line - 1], end);
  }

  private static int countUpTo(int[] sorted, int offset) {
    int found = Arrays.binarySearch(sorted, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
