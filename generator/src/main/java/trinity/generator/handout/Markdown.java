package trinity.generator.handout;

import java.util.List;
import java.util.regex.Pattern;
import trinity.core.Wording;
import trinity.core.text.Text;

/** Writes a language's own text so that Markdown shows it as it is. */
final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  static Text code(String text) {
    if (text.isEmpty()) {
      return Text.inContext("an empty text in a handout", "nothing");
    }
    return text.equals("\n") ? Text.of("a line end") : Text.verbatim(fenced(text));
  }

  private static String fenced(String text) {
    String fence = fenceFor(text, 1);
    // Markdown drops one blank from each end, if both have one and there is more.
    boolean needsRoom = !text.isBlank() && text.matches("(?s)`.*|.*`| .* ");
    String room = needsRoom ? " " : "";
    return fence + room + Wording.visible(text) + room + fence;
  }

  /** For a separator or an indent, whose blanks a reader could not count. */
  static Text spacing(String text) {
    String mark = text.stripTrailing();
    String blanks = text.substring(mark.length());
    Text named =
        blanks.matches(" +")
            ? Text.count(blanks.length(), "%s space", "%s spaces")
            : blanks.equals("\t") ? Text.of("a tab") : code(blanks);
    if (mark.isEmpty() || blanks.isEmpty()) {
      return mark.isEmpty() ? named : code(mark);
    }
    return Text.all(List.of(code(mark), named));
  }

  /** In a table, even code ends at a bar. */
  static Text cell(String text) {
    return text.contains("|") ? Text.verbatim(fenced(text).replace("|", "\\|")) : code(text);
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
