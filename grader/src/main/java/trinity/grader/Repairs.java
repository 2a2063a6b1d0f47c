package trinity.grader;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Price;
import trinity.grader.marks.Repair;
import trinity.grader.report.ReportFolder;
import trinity.grader.suite.Table;
import trinity.grader.unpack.Owners;
import trinity.grader.verdict.Texts;

/** The corrected files that the staff lay over submissions: a folder for each, with its price. */
final class Repairs {
  private static final String PRICE = "repair.toml";
  private static final int LINES_OF_CONTEXT = 2;
  private static final int LONGEST_DIFFERENCE = 20_000;

  private final Map<String, Path> folders = new TreeMap<>();
  private final Map<String, Price> prices = new HashMap<>();

  /**
   * Reads every price now, so that a slip stops the run before any team is graded without its
   * repair.
   */
  Repairs(Path parent, List<String> roster, Consumer<String> warnings) throws IOException {
    List<Path> all = Files.isDirectory(parent) ? Folders.list(parent) : List.of();
    Map<String, Path> byName = new TreeMap<>();
    all.stream()
        .filter(each -> !Names.of(each).startsWith("."))
        .forEach(each -> byName.put(Names.composed(Names.of(each)), each));
    for (String team : roster) {
      String name =
          byName.containsKey(ReportFolder.fileStem(team))
              ? ReportFolder.fileStem(team)
              : Owners.find(team, byName.keySet(), roster);
      Path folder = name == null ? null : byName.remove(name);
      if (folder != null && !Files.isRegularFile(folder.resolve(PRICE))) {
        throw new GradingException(
            "`"
                + folder
                + "` must be a folder with a "
                + PRICE
                + ", which gives `costs` and a `comment`");
      } else if (folder != null) {
        folders.put(team, folder);
        prices.put(team, Price.read(Table.read(folder.resolve(PRICE))));
      }
    }
    byName
        .values()
        .forEach(
            folder ->
                warnings.accept(
                    "`" + folder + "` is named after no submission, so it repairs nothing"));
  }

  /** Changes the grader's own copy of a submission. Null if the team has no repair. */
  @Nullable Repair layOver(String team, Path copy) throws IOException {
    Path folder = folders.get(team);
    if (folder == null) {
      return null;
    }
    List<String> difference = new ArrayList<>();
    for (Path file : Folders.walk(folder)) {
      Path path = folder.relativize(file);
      if (Files.isRegularFile(file)
          && !path.toString().equals(PRICE)
          && !Names.of(file).equals(".DS_Store")) {
        difference.addAll(replace(copy, path, file));
      }
    }
    return new Repair(
        requireNonNull(prices.get(team)),
        Texts.abridge(String.join("\n", difference), LONGEST_DIFFERENCE));
  }

  private static List<String> replace(Path copy, Path path, Path corrected) throws IOException {
    Path target = copy.resolve(path);
    // A link of the team's must not lead the corrected file out of its copy.
    for (Path part = target; !part.equals(copy); part = requireNonNull(part.getParent())) {
      if (Files.isSymbolicLink(part)
          && (part.equals(target) || !Folders.real(part).startsWith(Folders.real(copy)))) {
        Files.delete(part);
      }
    }
    boolean exists = Files.isRegularFile(target);
    boolean wasExecutable = exists && Files.isExecutable(target);
    List<String> before = exists ? linesOf(target) : List.of();
    Files.createDirectories(requireNonNull(target.getParent()));
    Files.copy(corrected, target, StandardCopyOption.REPLACE_EXISTING);
    if (wasExecutable && !target.toFile().setExecutable(true, false)) {
      throw new IOException("cannot make `" + path + "` executable");
    }
    return UnifiedDiffUtils.generateUnifiedDiff(
        exists ? path.toString() : "/dev/null",
        path.toString(),
        before,
        DiffUtils.diff(before, linesOf(target)),
        LINES_OF_CONTEXT);
  }

  private static List<String> linesOf(Path file) throws IOException {
    String text = TextFiles.decode(Files.readAllBytes(file));
    return text.contains("\0")
        ? List.of("(a binary file of " + Files.size(file) + " bytes)")
        : text.lines().toList();
  }
}
