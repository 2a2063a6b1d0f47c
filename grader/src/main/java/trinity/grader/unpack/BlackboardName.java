package trinity.grader.unpack;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a name such as {@code Lexer_aperez_attempt_2026-03-01-10-00-00_lexer.zip}.
 *
 * @param owner the assignment and the user, which may both have underscores of their own
 * @param attempt its date and time, which sort as text
 * @param file the file's own name; empty for the receipt
 */
public record BlackboardName(String owner, String attempt, String file) {
  /** The word before the date is in the site's language. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(.+?_.+?)_(?:attempt|intento)_([0-9]{4}(?:-[0-9]{2}){5})(?:_(.*)|\\.txt)?");

  /** Null for a name of any other form. */
  public static @Nullable BlackboardName parse(String name) {
    Matcher parts = FORM.matcher(name);
    return parts.matches()
        ? new BlackboardName(parts.group(1), parts.group(2), requireNonNullElse(parts.group(3), ""))
        : null;
  }
}
