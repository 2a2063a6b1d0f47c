package trinity.grader.unpack;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a name such as {@code perezana_LATE_101_9001_lexer-1.zip}.
 *
 * @param id the student's number, as in the gradebook
 * @param upload the file's number, which is higher for a later one; 0 for online text or a link
 */
public record CanvasName(String participant, boolean isLate, String id, long upload, String file) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(.+?)_((?i:late)_)?([0-9]+)_(?:([0-9]{1,18})_(.*)|(?:text|link)(?:\\.html)?)");

  private static final Pattern RESUBMISSION =
      Pattern.compile("(?<=.)(?:-[1-9][0-9]?)+(?=(?:\\.(?:[A-Za-z]\\w*|7z))*$)");

  /** Null for a name of any other form. */
  public static @Nullable CanvasName parse(String name) {
    Matcher parts = FORM.matcher(name);
    return parts.matches()
        ? new CanvasName(
            parts.group(1),
            parts.group(2) != null,
            parts.group(3),
            Long.parseLong(requireNonNullElse(parts.group(4), "0")),
            requireNonNullElse(parts.group(5), ""))
        : null;
  }

  /**
   * Whether some names come from Canvas. The form alone does not show it: {@code lab_1_501_ana.zip}
   * and {@code lab_1_502_luis.zip} have it too, and must not be taken for one student's files.
   */
  public static boolean areGenuine(List<String> names) {
    List<CanvasName> parsed =
        names.stream().map(CanvasName::parse).filter(Objects::nonNull).toList();
    Map<String, String> participants = new HashMap<>();
    for (CanvasName name : parsed) {
      if (!participants.computeIfAbsent(name.id, id -> name.participant).equals(name.participant)) {
        return false;
      }
    }
    boolean hasResubmission =
        parsed.stream().map(CanvasName::file).distinct().count() == parsed.size()
            && parsed.stream().map(CanvasName::plainFile).distinct().count() < parsed.size();
    return participants.values().stream().distinct().count() > 1
        || hasResubmission
        || parsed.stream().anyMatch(CanvasName::isLate);
  }

  /** The file's name less the {@code -1} that Canvas adds when a name is uploaded again. */
  String plainFile() {
    return RESUBMISSION.matcher(file).replaceFirst("");
  }
}
