package trinity.grader.interview.tokens;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.reference.Script;
import trinity.lexer.Token;

/**
 * The heading, such as "Line 3:", under which a team groups the tokens of one line.
 *
 * @param before what stands before its number, and likewise {@code after}
 */
record LineHeadings(String before, String after) {
  private static final Pattern NUMBERED = Pattern.compile("([^0-9]*+)([0-9]{1,9})([^0-9]*+)");

  /** Takes the answer for some lines of names, three on the first; null if it has no headings. */
  static @Nullable LineHeadings learn(String list, List<Token> names) {
    Map<LineHeadings, List<Integer>> offsets = new LinkedHashMap<>();
    int offset = 0;
    for (String line : list.split("\n", -1)) {
      Matcher parts = NUMBERED.matcher(line.strip());
      if (parts.matches() && !Script.holdsAName(line)) {
        LineHeadings heading = new LineHeadings(parts.group(1), parts.group(3));
        offsets.computeIfAbsent(heading, any -> new ArrayList<>()).add(offset);
      }
      offset += line.length() + 1;
    }
    int first = list.indexOf(names.get(0).text());
    int third = list.indexOf(names.get(2).text());
    // A line that comes with every token is a part of its entry.
    offsets.values().removeIf(at -> at.size() < 3 || at.get(0) > first || at.get(1) < third);
    return offsets.keySet().stream().findFirst().orElse(null);
  }

  /** Moves the number of each heading to the start of the lines under it. */
  String spread(String list) {
    StringBuilder spread = new StringBuilder();
    String number = "";
    for (String line : list.split("\n", -1)) {
      Matcher parts = NUMBERED.matcher(line.strip());
      if (parts.matches() && equals(new LineHeadings(parts.group(1), parts.group(3)))) {
        number = parts.group(2) + ": ";
      } else if (!line.isBlank()) {
        spread.append(number).append(line).append('\n');
      }
    }
    return spread.toString();
  }
}
