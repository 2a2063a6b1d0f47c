package trinity.generator.handout;

import java.util.regex.Pattern;
import trinity.core.Wording;

/** Writes a language's own text so that Markdown shows it as it is. */
final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  static String code(String text) {
    if (text.isEmpty() || text.equals("\n")) {
      return text.isEmpty() ? "nothing" : "a line end";
    }
    String fence = fenceFor(text, 1);
    // Markdown drops one blank from each end, if both have one and there is more.
    boolean needsRoom = !text.isBlank() && text.matches("(?s)`.*|.*`| .* ");
    String room = needsRoom ? " " : "";
    return fence + room + Wording.visible(text) + room + fence;
  }

  /** For a separator or an indent, whose blanks a reader could not count. */
  static String spacing(String text) {
    String mark = text.stripTrailing();
    String blanks = text.substring(mark.length());
    String named =
        blanks.matches(" +")
            ? Wording.count(blanks.length(), "space")
            : blanks.equals("\t") ? "a tab" : code(blanks);
    if (mark.isEmpty() || blanks.isEmpty()) {
      return mark.isEmpty() ? named : code(mark);
    }
    return code(mark) + " and " + named;
  }

  /** In a table, even code ends at a bar. */
  static String cell(String text) {
    return code(text).replace("|", "\\|");
  }

  static String block(String kind, String text) {
    String fence = fenceFor(text, 3);
    return fence + kind + "\n" + text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + fence;
  }

  private static String fenceFor(String text, int least) {
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
    return "`".repeat(Math.max(least, longest + 1));
  }
}
