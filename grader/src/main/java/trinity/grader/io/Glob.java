package trinity.grader.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Patterns for names: {@code *} is any text and {@code ?} any character. Unlike the JDK's globs,
 * brackets and braces are just characters, so that every name is a pattern for itself.
 */
public final class Glob {
  private static final Pattern PART = Pattern.compile("\\*+|\\?|[^*?]+");

  private Glob() {}

  public static boolean matches(String glob, String name) {
    StringBuilder regex = new StringBuilder("(?s)");
    for (Matcher part = PART.matcher(Names.composed(glob)); part.find(); ) {
      regex.append(
          switch (part.group().charAt(0)) {
            case '*' -> ".*";
            case '?' -> ".";
            default -> Pattern.quote(part.group());
          });
    }
    return name.matches(regex.toString());
  }
}
