package trinity.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of code that a program was lowered or translated to.
 *
 * @param origin the piece of source that it comes from; null for a heading or a blank line
 */
public record CodeLine(@Nullable Span origin, String text) {
  /** The text of some lines, each with its line end. */
  public static String join(List<CodeLine> lines) {
    StringBuilder all = new StringBuilder();
    for (CodeLine line : lines) {
      all.append(line.text).append('\n');
    }
    return all.toString();
  }
}
