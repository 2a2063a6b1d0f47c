package trinity.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Overrides;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;

/**
 * The folder named by {@code --out}: the reports, and the results saved for a later run.
 *
 * @param overridesFile where the staff's own marks are, if they have given any
 */
public record ReportFolder(Path path, Path overridesFile) {
  private static final String RESULTS = "results.json";
  private static final String SAVED = "saved";
  private static final String PART = "partial";
  private static final int LONGEST_STEM_BYTES = 200;

  public ReportFolder(Path path) {
    this(path, path.resolve("overrides.toml"));
  }

  /** Takes a file of overrides that the user named, which must exist; or null for the usual one. */
  public static ReportFolder of(Path path, @Nullable Path overrides) {
    if (overrides != null && !Files.isRegularFile(overrides)) {
      throw new GradingException("the overrides `" + overrides + "` are no file");
    }
    return overrides == null ? new ReportFolder(path) : new ReportFolder(path, overrides);
  }

  public Overrides overrides() {
    return new Overrides(overridesFile);
  }

  /** Fails now, rather than after the first submission has been graded. */
  public void create() {
    try {
      Files.createDirectories(path.resolve(SAVED));
    } catch (IOException e) {
      throw new GradingException("write to", path, e);
    }
  }

  /** Whether an earlier run wrote to it. */
  public boolean wasUsed() {
    return Files.isDirectory(path.resolve(SAVED));
  }

  public Path classPage() {
    return path.resolve("index.html");
  }

  public void save(SubmissionResult result) {
    TextFiles.write(savedFile(result.name()), Json.write(result));
  }

  /** The result that an earlier run saved, if it has the same fingerprint. */
  public @Nullable SubmissionResult saved(String name, String fingerprint) {
    try {
      SubmissionResult result =
          valueOf(Json.MAPPER.readTree(savedFile(name).toFile()), SubmissionResult.class);
      return result != null && fingerprint.equals(result.fingerprint()) ? result : null;
    } catch (IOException missingOrDamaged) {
      return null;
    }
  }

  private Path savedFile(String name) {
    return path.resolve(SAVED).resolve(fileStem(name) + ".json");
  }

  /** Applies the overrides, writes every report, and gives the results that they show. */
  public Results publish(Results graded, Consumer<String> warnings) {
    Results earlier = graded.suite().partial() ? null : lastResults();
    Results results =
        Files.exists(overridesFile) && !graded.suite().partial()
            ? overrides().applyTo(graded, earlier, warnings)
            : graded;
    if (earlier != null && !earlier.suite().partial()) {
      Regrading.warnOfChanges(earlier, results, warnings);
    }
    writeReports(results);
    return results;
  }

  /** Marks results anew, by what the overrides say now, and writes every report. */
  public Results republish(Results decided, Consumer<String> warnings) {
    Results results = overrides().applyTo(decided.undecided(), decided, warnings);
    writeReports(results);
    return results;
  }

  /** The staff's corrections of wording, for a suite that has no file to keep them in. */
  public Path wordingFile() {
    return path.resolve("wording.toml");
  }

  public Path invocationFile() {
    return path.resolve(SAVED).resolve(".invocation");
  }

  public Path lockFile() {
    return path.resolve(SAVED).resolve(".lock");
  }

  /** A scratch folder, for a team that is graded again on trial. */
  public ReportFolder forPreview() {
    return new ReportFolder(
        path.resolve(SAVED).resolve(".preview-" + ProcessHandle.current().pid()));
  }

  /** The folder for a run of some cases. That never replaces the reports of a whole run. */
  public ReportFolder forPart() {
    Results last = lastResults();
    return last != null && !last.suite().partial() ? new ReportFolder(path.resolve(PART)) : this;
  }

  /** The results of the latest run, whole or not. */
  public Results latest() {
    Path whole = path.resolve(RESULTS);
    Path part = path.resolve(PART).resolve(RESULTS);
    if (!Files.exists(whole)) {
      throw new GradingException(
          Text.of("`%s` has no results yet; grade the whole suite first", path));
    }
    return read(part.toFile().lastModified() > whole.toFile().lastModified() ? part : whole);
  }

  /** That of the feedback that is here; English if there is none. */
  public MessageLocale feedbackLocale() {
    Results last = lastResults();
    return last == null ? MessageLocale.ENGLISH : last.suite().feedbackLocale();
  }

  /** Where the staff put corrected files, in a folder for each team. */
  public Path repairs() {
    return path.resolve("repairs");
  }

  private @Nullable Results lastResults() {
    try {
      return read(path);
    } catch (GradingException missingOrDamaged) {
      return null;
    }
  }

  private void writeReports(Results results) {
    TextFiles.write(path.resolve(RESULTS), Json.write(results));
    TextFiles.write(path.resolve("gradebook.csv"), Gradebook.of(results));
    TextFiles.write(path.resolve("junit.xml"), JunitXml.of(results));
    if (results.submissions().stream().anyMatch(team -> team.found() != null)) {
      TextFiles.write(path.resolve("commands.toml"), FoundCommands.of(results.submissions()));
    }
    TextFiles.write(classPage(), ClassPage.of(results, Standing.of(results, overrides()), false));
    for (SubmissionResult submission : results.submissions()) {
      TextFiles.write(
          path.resolve(feedbackPage(submission.name())), FeedbackPage.of(results, submission));
    }
  }

  static String feedbackPage(String name) {
    return "feedback/" + fileStem(name) + ".html";
  }

  /** The name itself if every system allows it; else a likeness, kept unique by a hash. */
  public static String fileStem(String name) {
    String safe = name.replaceAll("[\\p{C}/\\\\:*?\"<>|]|^\\.|^$", "_");
    if (safe.getBytes(UTF_8).length > LONGEST_STEM_BYTES) {
      safe = safe.substring(0, safe.offsetByCodePoints(0, LONGEST_STEM_BYTES / 4));
    }
    return safe.equals(name)
        ? name
        : safe + "-" + new Fingerprint().add(name).finish().substring(0, 8);
  }

  /** A {@code results.json}, given it or its folder. */
  public static Path resultsIn(Path source) {
    return Files.isDirectory(source) ? source.resolve(RESULTS) : source;
  }

  /** Reads a {@code results.json}, given it or its folder. */
  public static Results read(Path source) {
    Path file = resultsIn(source);
    try {
      JsonNode tree = Json.MAPPER.readTree(TextFiles.read(file));
      if (tree.path("schema").asInt() > Results.SCHEMA) {
        throw new GradingException("`" + file + "` needs a newer Trinity");
      }
      Results results = valueOf(tree, Results.class);
      if (results != null && isConsistent(results)) {
        return results;
      }
    } catch (JsonProcessingException e) {
      // Reported below, in the same words as any other damage.
    }
    throw new GradingException("`" + file + "` is damaged, or was not written by `trinity grade`");
  }

  /** Null if the tree is empty, or has a {@code null}, which the grader never writes. */
  private static <T> @Nullable T valueOf(JsonNode tree, Class<T> type)
      throws JsonProcessingException {
    return Json.hasNull(tree) ? null : Json.MAPPER.treeToValue(tree, type);
  }

  private static boolean isConsistent(Results results) {
    List<String> names = results.suite().cases().stream().map(CaseInfo::name).toList();
    return results.submissions().stream()
        .allMatch(each -> each.cases().stream().map(CaseResult::name).toList().equals(names));
  }
}
