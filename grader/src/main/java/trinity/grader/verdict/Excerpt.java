package trinity.grader.verdict;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A place in an output, with a little of what surrounds it. It is cut around the place, so that a
 * long output never hides it. An ellipsis stands for a part of a line that was cut off.
 *
 * @param line the line of the place, from 1
 * @param marked the text at the place; empty where a line or the output ends
 */
public record Excerpt(
    int line,
    @JsonProperty(required = true) String before,
    @JsonProperty(required = true) String marked,
    @JsonProperty(required = true) String after) {
  private static final int CONTEXT_LINES = 3;
  private static final int CONTEXT_CHARACTERS = 300;
  private static final int LONGEST_MARK = 80;

  public static Excerpt of(String text, int start, int end) {
    int markEnd = Texts.boundary(text, Math.min(end, start + LONGEST_MARK));
    int lineBefore = start;
    int lineAfter = markEnd - 1;
    for (int i = 0; i <= CONTEXT_LINES; i++) {
      lineBefore = text.lastIndexOf('\n', lineBefore - 1);
      int next = text.indexOf('\n', lineAfter + 1);
      lineAfter = next < 0 ? text.length() : next;
    }
    if (lineAfter == text.length() && lineAfter > markEnd && text.endsWith("\n")) {
      // The last line end starts no further line.
      lineAfter--;
    }
    int from = Texts.boundary(text, Math.max(lineBefore + 1, start - CONTEXT_CHARACTERS));
    int to = Texts.boundary(text, Math.min(lineAfter, markEnd + CONTEXT_CHARACTERS));
    return new Excerpt(
        1 + lineBreaks(text.substring(0, start)),
        (from > lineBefore + 1 ? "…" : "") + text.substring(from, start),
        text.substring(start, markEnd),
        text.substring(markEnd, to) + (to < lineAfter ? "…" : ""));
  }

  /** Marks the word or number at an offset, or else the one character there. */
  public static Excerpt word(String text, int offset) {
    int at = Texts.boundary(text, offset);
    if (at == text.length() || text.charAt(at) == '\n') {
      return of(text, at, at);
    } else if (!Character.isLetterOrDigit(text.charAt(at))) {
      return of(text, at, text.offsetByCodePoints(at, 1));
    }
    int start = at;
    while (start > Math.max(0, at - LONGEST_MARK / 2)
        && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    int end = at;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return of(text, start, end);
  }

  /** Marks where a text ends. */
  public static Excerpt end(String text) {
    return word(text.stripTrailing(), text.length());
  }

  /** The number of the line on which {@code before} starts. */
  public int firstLine() {
    return line - lineBreaks(before);
  }

  /** What there is of the line of the place. */
  public String markedLine() {
    return (before.substring(before.lastIndexOf('\n') + 1) + marked + after).split("\n", -1)[0];
  }

  /** Whether the place is the end of the output. */
  public boolean atEnd() {
    return marked.isEmpty() && after.isEmpty();
  }

  private static int lineBreaks(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }
}
