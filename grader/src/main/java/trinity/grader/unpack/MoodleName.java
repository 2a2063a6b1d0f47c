package trinity.grader.unpack;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of a name such as {@code Team A_12345_assignsubmission_file_}. */
public record MoodleName(String participant, String id, boolean holdsFiles) {
  private static final Pattern FORM = Pattern.compile("(.+)_([0-9]+)_assignsubmission_(file)?.*");

  /** Null for a name of any other form. */
  public static @Nullable MoodleName parse(String name) {
    Matcher parts = FORM.matcher(name);
    return parts.matches()
        ? new MoodleName(parts.group(1), parts.group(2), parts.group(3) != null)
        : null;
  }
}
