package trinity.grader.unpack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/**
 * Opens the archives in one private copy that hold the team's work, and says which it passes by.
 */
final class InnerArchives {
  private static final int DEEPEST = 3;

  private final RootFinder roots;
  private final Path scratch;
  private final Allowance allowance;
  private final Map<Path, Long> turns;

  /** An archive, and the root folder of what it holds. */
  private record Opened(Path archive, Path root, List<Text> notes) {}

  /** Takes the order in which files were uploaded, where a platform tells it. */
  InnerArchives(RootFinder roots, Path scratch, Allowance allowance, Map<Path, Long> turns) {
    this.roots = roots;
    this.scratch = scratch;
    this.allowance = allowance;
    this.turns = turns;
  }

  /**
   * Gives the root folder of the work under a folder.
   *
   * @param isUpload whether the files at its top were uploaded one by one, and so belong together
   */
  Path open(Path folder, boolean isUpload, List<Text> notes) throws IOException {
    Path root = roots.rootOf(folder);
    List<Path> archives = archivesIn(root);
    boolean belongTogether = isUpload && root.equals(folder);
    boolean mayJoin =
        !archives.isEmpty()
            && roots.holdsCode(root)
            && (belongTogether || !roots.suitsACommand(root));
    Path joined = mayJoin ? joined(root, archives, belongTogether, notes) : null;
    return joined == null ? inside(root, roots, 0, notes) : joined;
  }

  /** Goes into the archives of a folder that has no code of its own. */
  private Path inside(Path root, RootFinder finder, int depth, List<Text> notes)
      throws IOException {
    List<Path> archives = archivesIn(root);
    if (archives.isEmpty()) {
      return root;
    } else if (!roots.holdsCode(root)) {
      boolean areAllThereIs = roots.contentOf(root).size() == archives.size();
      Opened latest = latest(archives, finder, depth, notes);
      if (areAllThereIs || roots.holdsCode(latest.root())) {
        notes.addAll(latest.notes());
        return latest.root();
      }
    }
    notes.add(Text.of("Did not open %s, beside the files that were graded.", listed(archives)));
    return root;
  }

  /** Less those that a command names, which are the command's to open. */
  private List<Path> archivesIn(Path folder) throws IOException {
    List<Path> archives = new ArrayList<>();
    for (Path entry : Folders.list(folder)) {
      String name = Names.of(entry);
      if (!name.startsWith(".") && Archives.isArchive(entry) && !roots.names(name)) {
        archives.add(entry);
      }
    }
    return archives;
  }

  /** The latest archive that holds code, or the latest of all if none does. */
  private Opened latest(List<Path> archives, RootFinder finder, int depth, List<Text> notes)
      throws IOException {
    if (depth == DEEPEST) {
      throw new BadSubmissionException(
          Text.of("its archives are nested more than %s deep", DEEPEST));
    }
    List<Opened> all = new ArrayList<>();
    List<Opened> withCode = new ArrayList<>();
    List<Text> failures = new ArrayList<>();
    BadSubmissionException failure = null;
    for (Path archive : archives) {
      try {
        Opened opened = extract(archive, finder, depth);
        all.add(opened);
        withCode.addAll(roots.holdsCode(opened.root()) ? List.of(opened) : List.of());
      } catch (BadSubmissionException e) {
        failure = e;
        failures.add(Text.of("Could not open %s: %s.", listed(List.of(archive)), e.problem()));
      }
    }
    notes.addAll(archives.size() > 1 ? failures : List.of());
    if (failure != null && withCode.isEmpty()) {
      throw failure;
    }
    Opened latest = (withCode.isEmpty() ? all : withCode).stream().max(byAge()).orElseThrow();
    if (archives.size() > 1) {
      List<Path> others = archives.stream().filter(each -> !each.equals(latest.archive())).toList();
      Text graded = listed(List.of(latest.archive()));
      latest
          .notes()
          .add(
              withCode.isEmpty()
                  ? Text.of("Graded %s, the latest archive, and not %s.", graded, listed(others))
                  : Text.of(
                      "Graded %s, the latest archive with code, and not %s.",
                      graded, listed(others)));
    }
    return latest;
  }

  private Opened extract(Path archive, RootFinder finder, int depth) throws IOException {
    List<Text> notes = new ArrayList<>();
    Path folder = newFolder();
    Destination destination = new Destination(folder, allowance, notes);
    Archives.extract(archive, Names.of(archive), destination);
    destination.finish();
    return new Opened(archive, inside(finder.rootOf(folder), finder, depth + 1, notes), notes);
  }

  /** An archive's own time may be only that of the download, so its content's comes first. */
  private Comparator<Opened> byAge() {
    return Comparator.<Opened>comparingLong(opened -> turnOf(opened.archive()))
        .thenComparing(opened -> Item.at(opened.root()).modified())
        .thenComparing(opened -> Item.at(opened.archive()).modified())
        .thenComparing(opened -> Archives.stem(Names.of(opened.archive())), Names.ORDER);
  }

  private long turnOf(Path file) {
    return turns.getOrDefault(file, 0L);
  }

  /** Lays an archive's code beside the loose files. Null if it has nothing to add. */
  private @Nullable Path joined(
      Path loose, List<Path> archives, boolean belongTogether, List<Text> notes)
      throws IOException {
    List<Text> added = new ArrayList<>();
    try {
      Opened latest = latest(archives, roots.withScriptsIn(loose), 0, added);
      if (belongTogether ? !roots.holdsCode(latest.root()) : !roots.suitsACommand(latest.root())) {
        return null;
      }
      added.addAll(latest.notes());
      Path joined = newFolder();
      // These files have been counted once already.
      Destination destination = new Destination(joined, new Allowance(Long.MAX_VALUE), added);
      FolderCopier copier = new FolderCopier(Set.of(), destination);
      List<Path> entries = Folders.list(loose);
      for (Path entry : entries) {
        if (turnOf(entry) < turnOf(latest.archive())) {
          copier.copy(entry, Names.of(entry));
        }
      }
      copier.copy(latest.root(), isLibrary(latest.root()) ? Names.of(latest.root()) : ".");
      for (Path entry : entries) {
        if (turnOf(entry) >= turnOf(latest.archive())) {
          copier.copy(entry, Names.of(entry));
        }
      }
      destination.finish();
      notes.addAll(added);
      notes.add(Text.of("Opened %s beside the loose files.", listed(List.of(latest.archive()))));
      return joined;
    } catch (BadSubmissionException e) {
      // The loose files may well run without it.
      notes.add(Text.of("Could not open %s: %s.", listed(archives), e.problem()));
      return loose;
    }
  }

  /** A package of Python's is imported by the name of its folder, which is then no wrapper. */
  private boolean isLibrary(Path folder) throws IOException {
    return Files.exists(folder.resolve("__init__.py"))
        && !scratch.equals(folder.getParent())
        && !roots.suitsACommand(folder);
  }

  private Path newFolder() throws IOException {
    return Files.createDirectory(scratch.resolve(Integer.toString(Folders.list(scratch).size())));
  }

  private static Text listed(List<Path> files) {
    return Text.either(files.stream().map(file -> Wording.quote(Names.of(file))).toList());
  }
}
