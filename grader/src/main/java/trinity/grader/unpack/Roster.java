package trinity.grader.unpack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;

/** Turns the paths on a command line into the submissions of a class. */
public final class Roster {
  private Roster() {}

  /**
   * The submissions, sorted by name. Each path is one, unless there is a single path and it is
   * plainly a whole class: a download from Moodle, or a folder of archives.
   */
  public static List<Submission> of(List<Path> paths) {
    List<Submission> found = new ArrayList<>();
    for (Path path : paths) {
      List<Submission> members = paths.size() == 1 ? membersOf(path) : List.of();
      found.addAll(members.isEmpty() ? List.of(single(path)) : members);
    }
    Map<String, Submission> byName = new TreeMap<>(Names.ORDER);
    for (Submission submission : withoutMoodleExtras(found)) {
      Submission twin = byName.put(submission.name(), submission);
      if (twin != null && !twin.equals(submission)) {
        throw new GradingException(
            ("`" + twin.origin() + "` and `" + submission.origin() + "` would both be graded as `")
                + (submission.name() + "`; rename one, or leave it out"));
      }
    }
    return List.copyOf(byName.values());
  }

  /**
   * Moodle gives a participant's online text, and at times each file, an entry of its own. Graded
   * beside the work, it would put a second mark, of zero, in the gradebook.
   */
  private static List<Submission> withoutMoodleExtras(List<Submission> found) {
    Set<String> withWork = new HashSet<>();
    for (Submission each : found) {
      MoodleName moodle = MoodleName.parse(each.name());
      if (moodle != null && !isMoodleExtra(each)) {
        withWork.add(moodle.id());
      }
    }
    return found.stream()
        .filter(
            each -> {
              MoodleName moodle = MoodleName.parse(each.name());
              return moodle == null || !isMoodleExtra(each) || !withWork.contains(moodle.id());
            })
        .toList();
  }

  private static boolean isMoodleExtra(Submission submission) {
    String entry = requireNonNullElse(submission.part(), Names.of(submission.origin().normalize()));
    return !isMoodleFiles(entry) || RootFinder.isDocument(entry);
  }

  /** The one submission at a path, whatever it holds. */
  public static Submission single(Path path) {
    if (!Files.exists(path)) {
      throw new GradingException("the submission `" + path + "` does not exist");
    }
    return submissionAt(path);
  }

  private static Submission submissionAt(Path path) {
    String name = Names.of(path.toAbsolutePath().normalize());
    return new Submission(Files.isDirectory(path) ? name : Archives.stem(name), path, null);
  }

  private static List<Submission> membersOf(Path path) {
    try {
      return Files.isDirectory(path) ? membersOfFolder(path) : membersOfZip(path);
    } catch (IOException unreadable) {
      // Then it is one submission, and grading it says what is wrong.
      return List.of();
    }
  }

  private static List<Submission> membersOfFolder(Path folder) throws IOException {
    List<Path> entries = Folders.list(folder).stream().filter(entry -> !isClutter(entry)).toList();
    boolean fromMoodle = entries.stream().anyMatch(entry -> isMoodleFiles(Names.of(entry)));
    List<Path> files = entries.stream().filter(entry -> !Files.isDirectory(entry)).toList();
    boolean ofArchives =
        files.size() > 1 && files.stream().allMatch(file -> Archives.isArchive(Names.of(file)));
    return fromMoodle || ofArchives
        ? entries.stream().map(Roster::submissionAt).toList()
        : List.of();
  }

  private static boolean isClutter(Path entry) {
    String name = Names.of(entry);
    if (MoodleName.parse(name) != null) {
      return !isMoodleFiles(name);
    }
    return name.startsWith(".")
        || Names.isLitter(name)
        || (RootFinder.isDocument(name) && !Files.isDirectory(entry));
  }

  private static List<Submission> membersOfZip(Path zip) throws IOException {
    return Archives.topOfZip(zip).stream()
        .filter(Roster::isMoodleFiles)
        .map(
            part ->
                new Submission(
                    Names.composed(Archives.isArchive(part) ? Archives.stem(part) : part),
                    zip,
                    part))
        .toList();
  }

  private static boolean isMoodleFiles(String name) {
    MoodleName moodle = MoodleName.parse(name);
    return moodle != null && moodle.holdsFiles() && !Names.isLitter(name);
  }
}
