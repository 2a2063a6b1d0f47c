package trinity.grader;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the English that is left in what a student reads in another locale. */
public final class EnglishWords {
  private static final Pattern COMMON =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\w/.-])(?:the|is|are|it|its|of|and|but|not|with|that|to|was|be|an|at|by|your|line|cases?|marks?|(?<!Segmentation )faults?|nothing|cannot|must|wrong|pass|crash|expected|failed|after|than|output|left out)(?![\\p{L}\\w/-])");

  /** Code, outputs, and the names of cases. */
  private static final Pattern QUOTED =
      Pattern.compile("(?s)<(style|pre|code|b)\\b.*?</\\1>|<[^>]*>");

  private EnglishWords() {}

  /** The lines of a page's prose that have any. */
  public static List<String> inPage(String html) {
    return inText(QUOTED.matcher(html).replaceAll("\n"));
  }

  public static List<String> inText(String text) {
    return text.lines()
        .filter(line -> COMMON.matcher(line.replaceAll("`[^`]*`", "")).find())
        .distinct()
        .toList();
  }
}
