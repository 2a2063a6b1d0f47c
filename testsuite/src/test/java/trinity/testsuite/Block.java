package trinity.testsuite;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page. A comment {@code <!-- submission: COMMAND -->} counts as a
 * block of the kind {@code submission}.
 *
 * @param kind the first word after the opening fence
 * @param file the name in a {@code file=NAME} after that; empty if there is none
 */
record Block(int line, String kind, String file, List<String> lines) {
  private static final Pattern FENCE = Pattern.compile("( *)(`{3,})([^` ]*)(?: file=(\\S+))?[^`]*");
  private static final Pattern SUBMISSION = Pattern.compile("<!-- submission: (.*) -->");

  /** A command of a {@code console} block, and the lines that the page shows below it. */
  record Command(String text, List<String> output) {}

  static List<Block> allIn(List<String> page) {
    List<Block> blocks = new ArrayList<>();
    int next = 0;
    while (next < page.size()) {
      Matcher fence = FENCE.matcher(page.get(next));
      Matcher submission = SUBMISSION.matcher(page.get(next));
      int line = ++next;
      if (submission.matches()) {
        blocks.add(new Block(line, "submission", "", List.of(submission.group(1))));
      } else if (fence.matches()) {
        int length = page.subList(next, page.size()).indexOf(fence.group(1) + fence.group(2));
        assertTrue(length >= 0, "the fence of line " + line + " is never closed");
        List<String> lines =
            page.subList(next, next + length).stream()
                .map(text -> text.replaceFirst("^" + fence.group(1), ""))
                .toList();
        blocks.add(new Block(line, fence.group(3), requireNonNullElse(fence.group(4), ""), lines));
        next += length + 1;
      }
    }
    return blocks;
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  /** As in a shell, a command goes on after a line that ends in a backslash, `&&` or `|`. */
  List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    int next = 0;
    while (kind.equals("console") && next < lines.size()) {
      String text = lines.get(next++);
      if (text.startsWith("$ ")) {
        while (text.matches("(?s).*(\\\\|&&|\\|)") && next < lines.size()) {
          text += "\n" + lines.get(next++);
        }
        commands.add(new Command(text.substring(2), new ArrayList<>()));
      } else {
        assertFalse(commands.isEmpty(), "the block of line " + line + " must start with `$ `");
        commands.get(commands.size() - 1).output().add(text);
      }
    }
    return commands;
  }
}
