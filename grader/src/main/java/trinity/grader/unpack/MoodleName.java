package trinity.grader.unpack;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a name such as {@code Team A_12345_assignsubmission_file_}.
 *
 * @param id empty for the default group, which has no number
 * @param holdsFiles false for online text and the like
 * @param file the file's own name, in a download without folders; else empty
 */
public record MoodleName(String participant, String id, boolean holdsFiles, String file) {
  private static final Pattern FORM =
      Pattern.compile("(?s)(.+?)(?:_([0-9]*))?_assignsubmission_([a-z]*)_?(.*)");

  /** Null for a name of any other form. */
  public static @Nullable MoodleName parse(String name) {
    Matcher parts = FORM.matcher(name);
    return parts.matches()
        ? new MoodleName(
            parts.group(1),
            requireNonNullElse(parts.group(2), ""),
            parts.group(3).equals("file"),
            parts.group(4))
        : null;
  }

  /** For instance {@code Team A (12345)}. */
  public String label() {
    return id.isEmpty() ? participant : participant + " (" + id + ")";
  }
}
