package trinity.grader.unpack;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows a submission again, after its owner has uploaded it anew. */
public final class Owners {
  private Owners() {}

  /**
   * Which of some names is a submission's; null if none is. On Canvas and Blackboard the name
   * changes with each upload, but for the part that says whose it is.
   *
   * @param roster the names of the whole class
   */
  public static @Nullable String find(
      String submission, Collection<String> names, List<String> roster) {
    if (names.contains(submission)) {
      return submission;
    }
    boolean isCanvas = CanvasName.areGenuine(roster);
    String owner = ownerOf(submission, isCanvas);
    boolean isAlone =
        roster.stream().filter(name -> ownerOf(name, isCanvas).equals(owner)).count() == 1;
    return names.stream()
        .filter(name -> isAlone && ownerOf(name, isCanvas).equals(owner))
        .findFirst()
        .orElse(null);
  }

  private static String ownerOf(String submission, boolean isCanvas) {
    CanvasName canvas = isCanvas ? CanvasName.parse(submission) : null;
    BlackboardName blackboard = BlackboardName.parse(submission);
    if (blackboard != null) {
      return blackboard.owner();
    }
    return canvas == null ? submission : canvas.participant() + "_" + canvas.id();
  }
}
