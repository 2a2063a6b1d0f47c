package trinity.grader.unpack;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The names in one Canvas download. Together they settle most of those that read in two ways. */
public final class CanvasNames {
  /** Canvas numbers all of a site's files in turn, so one assignment's are within this factor. */
  private static final int SPREAD = 2;

  /** A number as short as this is likelier a group's than a user's. */
  private static final int LONGEST_GROUP_NUMBER = 2;

  private final LongSummaryStatistics sureUploads = new LongSummaryStatistics();
  private final Map<String, Set<String>> idsByParticipant = new HashMap<>();
  private final Map<String, Set<String>> participantsById = new HashMap<>();

  public CanvasNames(List<String> names) {
    for (String name : names) {
      List<CanvasName> readings = CanvasName.readings(name);
      if (readings.size() == 1 && readings.get(0).upload() > 0) {
        sureUploads.accept(readings.get(0).upload());
      }
      for (CanvasName each : readings) {
        idsByParticipant.computeIfAbsent(each.participant(), key -> new HashSet<>()).add(each.id());
        participantsById.computeIfAbsent(each.id(), key -> new HashSet<>()).add(each.participant());
      }
    }
  }

  /** The readings of one of the names that fit the others. None for a name of another form. */
  public List<CanvasName> plausible(String name) {
    List<CanvasName> near = preferring(CanvasName.readings(name), this::isNearTheOthers);
    return preferring(near, this::hasOneOwner);
  }

  /** Good enough to gather a participant's files by, but not to give a mark by. */
  public @Nullable CanvasName likeliest(String name) {
    return preferring(plausible(name), each -> !mayBeAGroupsNumber(each.id())).stream()
        .findFirst()
        .orElse(null);
  }

  public static boolean mayBeAGroupsNumber(String id) {
    return id.length() <= LONGEST_GROUP_NUMBER;
  }

  private boolean isNearTheOthers(CanvasName reading) {
    return reading.upload() == 0
        || sureUploads.getCount() == 0
        || (reading.upload() >= sureUploads.getMin() / SPREAD
            && reading.upload() / SPREAD <= sureUploads.getMax());
  }

  /** With {@code team_1_...} and {@code team_2_...}, the name {@code team} would be two users'. */
  private boolean hasOneOwner(CanvasName reading) {
    return idsByParticipant.getOrDefault(reading.participant(), Set.of()).size() <= 1
        && participantsById.getOrDefault(reading.id(), Set.of()).size() <= 1;
  }

  /** Those that pass a test, or all if none does. */
  private static List<CanvasName> preferring(List<CanvasName> all, Predicate<CanvasName> test) {
    List<CanvasName> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }
}
