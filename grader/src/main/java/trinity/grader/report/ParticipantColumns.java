package trinity.grader.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import trinity.grader.unpack.BlackboardName;
import trinity.grader.unpack.CanvasName;
import trinity.grader.unpack.CanvasNames;
import trinity.grader.unpack.MoodleName;

/** The gradebook's columns that say who a submission is to the platform that named it. */
final class ParticipantColumns {
  private static final String PARTICIPANT = "participant";

  private final boolean fromCanvas;
  private final CanvasNames canvasNames;
  private final List<String> blackboardOwners;
  private final List<String> titles;

  /** Takes the names of the whole class. */
  ParticipantColumns(List<String> names) {
    fromCanvas = CanvasName.areGenuine(names);
    canvasNames = new CanvasNames(names);
    blackboardOwners =
        names.stream()
            .map(BlackboardName::parse)
            .filter(Objects::nonNull)
            .map(BlackboardName::owner)
            .toList();
    List<String> used = names.stream().flatMap(name -> byTitle(name).keySet().stream()).toList();
    titles =
        Stream.of(PARTICIPANT, "moodle_id", "canvas_id", "late").filter(used::contains).toList();
  }

  /** None for a class that came from no platform. */
  List<String> titles() {
    return titles;
  }

  List<String> cellsOf(String name) {
    Map<String, String> cells = byTitle(name);
    return titles.stream().map(title -> cells.getOrDefault(title, "")).toList();
  }

  private Map<String, String> byTitle(String name) {
    MoodleName moodle = MoodleName.parse(name);
    BlackboardName blackboard = BlackboardName.parse(name);
    CanvasName canvas = fromCanvas ? canvasNames.likeliest(name) : null;
    if (moodle != null) {
      return Map.of(PARTICIPANT, Gradebook.asText(moodle.participant()), "moodle_id", moodle.id());
    } else if (blackboard != null) {
      return Map.of(PARTICIPANT, Gradebook.asText(userIn(blackboard.owner())));
    } else if (canvas != null) {
      return Map.of(
          PARTICIPANT,
          Gradebook.asText(canvas.participant()),
          "canvas_id",
          canvas.id(),
          "late",
          canvas.isLate() ? "yes" : "no");
    }
    return Map.of();
  }

  /** The assignment's title is what every name starts with. */
  private String userIn(String owner) {
    for (int end = owner.lastIndexOf('_'); end > 0; end = owner.lastIndexOf('_', end - 1)) {
      String assignment = owner.substring(0, end + 1);
      if (blackboardOwners.stream().allMatch(each -> each.startsWith(assignment))) {
        return owner.substring(end + 1);
      }
    }
    return owner;
  }
}
