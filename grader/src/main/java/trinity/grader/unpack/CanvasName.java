package trinity.grader.unpack;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a name such as {@code perezana_LATE_101_9001_lexer-1.zip}.
 *
 * @param id the student's number, as in the gradebook; under anonymous grading, a code
 * @param upload the file's number, which is higher for a later one; 0 for online text or a link
 */
public record CanvasName(String participant, boolean isLate, String id, long upload, String file) {
  private static final String ANONYMOUS = "anon";
  private static final String UPLOAD = "_(?:([0-9]{1,18})_(.*)|(?:text|link)(?:\\.html)?)";
  private static final Pattern AFTER_NAME = Pattern.compile("(?s)_((?i:late)_)?([0-9]+)" + UPLOAD);
  private static final Pattern WITH_CODE =
      Pattern.compile("(?s)(LATE_anon|anon_LATE|anon)_([A-Za-z0-9]{5})" + UPLOAD);

  private static final Pattern RESUBMISSION =
      Pattern.compile("(?<=.)(?:-[1-9][0-9]?)+(?=(?:\\.(?:[A-Za-z]\\w*|7z))*$)");

  /** The likeliest reading of a name by itself. Null for a name of any other form. */
  public static @Nullable CanvasName parse(String name) {
    return new CanvasNames(List.of(name)).likeliest(name);
  }

  /**
   * Every way to read a name. {@code team_2_102_902_a.py} is {@code a.py} from user 102 of {@code
   * team_2}, or else {@code 902_a.py} from user 2.
   */
  static List<CanvasName> readings(String name) {
    Matcher coded = WITH_CODE.matcher(name);
    if (coded.matches()) {
      return List.of(of(ANONYMOUS, coded.group(1).contains("LATE"), coded));
    }
    List<CanvasName> readings = new ArrayList<>();
    for (int end = name.indexOf('_', 1); end > 0; end = name.indexOf('_', end + 1)) {
      Matcher rest = AFTER_NAME.matcher(name).region(end, name.length());
      if (rest.matches() && rest.group(1) != null) {
        // The mark of late work shows where the name ends.
        return List.of(of(name.substring(0, end), true, rest));
      } else if (rest.matches()) {
        readings.add(of(name.substring(0, end), false, rest));
      }
    }
    return readings;
  }

  private static CanvasName of(String participant, boolean isLate, Matcher parts) {
    return new CanvasName(
        participant,
        isLate,
        parts.group(2),
        Long.parseLong(requireNonNullElse(parts.group(3), "0")),
        requireNonNullElse(parts.group(4), ""));
  }

  /**
   * Whether some names come from Canvas. The form alone does not show it: {@code lab_1_501_ana.zip}
   * and {@code lab_1_502_luis.zip} have it too, and must not be taken for one student's files.
   */
  public static boolean areGenuine(List<String> names) {
    List<CanvasName> parsed =
        names.stream().map(new CanvasNames(names)::likeliest).filter(Objects::nonNull).toList();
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
        || parsed.stream().anyMatch(name -> name.isLate || name.isAnonymous());
  }

  /** Whether its {@code id} is a code, which no gradebook has. */
  public boolean isAnonymous() {
    return participant.equals(ANONYMOUS);
  }

  /** The file's name less the {@code -1} that Canvas adds when a name is uploaded again. */
  String plainFile() {
    return RESUBMISSION.matcher(file).replaceFirst("");
  }
}
