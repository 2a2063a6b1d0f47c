package trinity.grader.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.export.SheetFiller.Filled;
import trinity.grader.export.SheetFiller.Marked;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.marks.TopicMark;
import trinity.grader.report.FeedbackPage;
import trinity.grader.report.ReportFolder;

/**
 * Writes the files that Moodle or Canvas takes back. Each export gives the lines to tell the user.
 */
public final class MarksExport {
  private final Results results;
  private final Path sheet;
  private final @Nullable String column;
  private final Path grades;
  private final Consumer<String> warnings;

  /**
   * Reads the results.
   *
   * @param source a {@code results.json}, or its folder
   * @param column the title of the column to fill in; null where there is only one
   */
  public MarksExport(
      Path source, Path sheet, @Nullable String column, Path out, Consumer<String> warnings) {
    this.results = ReportFolder.read(source);
    if (results.suite().trial()) {
      throw new GradingException(
          "`" + source + "` is a trial, of one case; grade without `--trial`, and export that");
    }
    if (results.suite().partial()) {
      throw new GradingException(
          "`" + source + "` has only some of the cases; grade the whole suite, and export that");
    }
    Path file = ReportFolder.resultsIn(source);
    File overrides =
        new ReportFolder(requireNonNull(file.toAbsolutePath().getParent()))
            .overridesFile()
            .toFile();
    if (overrides.lastModified() > file.toFile().lastModified()) {
      throw new GradingException(
          "`" + overrides + "` is newer than the results; run `trinity grade` again to apply it");
    }
    this.sheet = sheet;
    this.column = column;
    this.grades = out.resolve("grades.csv");
    this.warnings = warnings;
    if (results.shard() != null && results.shard().count() > 1) {
      throw new GradingException(
          "`" + source + "` is only shard " + results.shard() + "; run `trinity merge` first");
    } else if (Folders.real(sheet).equals(Folders.real(grades))) {
      throw new GradingException("`" + grades + "` would replace the sheet; give another `--out`");
    }
  }

  public List<String> toCanvas() {
    List<String> names = results.submissions().stream().map(SubmissionResult::name).toList();
    Filled filled = fill(new CanvasSheet(sheet, column, names, warnings));
    return Stream.concat(Stream.of(wrote(filled)), absent(filled).stream()).toList();
  }

  public List<String> toMoodle() {
    MoodleSheet moodle = new MoodleSheet(sheet, column, warnings);
    Filled filled = fill(moodle);
    Map<String, SubmissionResult> pages = feedbackFolders(moodle, filled.marked());
    Path feedback = grades.resolveSibling("feedback.zip");
    TextFiles.write(feedback, zip(pages));
    List<String> lines = new ArrayList<>(List.of(wrote(filled)));
    if (moodle.sheet().hasSemicolons()) {
      lines.add("Its separator is the semicolon: choose that as you upload it.");
    }
    lines.add("Wrote " + feedback + ", with " + Wording.count(pages.size(), "page") + ".");
    lines.addAll(absent(filled));
    return lines;
  }

  private Filled fill(PlatformSheet platform) {
    Filled filled = new SheetFiller(platform, warnings).fill(results.submissions());
    filled.marked().stream().map(Marked::submission).distinct().forEach(this::warnOfDoubts);
    TextFiles.write(grades, platform.sheet().toCsv());
    return filled;
  }

  /** The last chance to look at a mark before the class does. */
  private void warnOfDoubts(SubmissionResult submission) {
    if (submission.problem() != null && submission.score().signum() == 0) {
      warnings.accept("`" + submission.name() + "` gets 0: " + submission.problem());
    }
    long unread = submission.unread();
    if (unread > 0) {
      warnings.accept(
          ("`" + submission.name() + "` has " + Wording.count(unread, "unread case"))
              + ", for a person to judge; its mark may be too low");
    }
    List<String> topics =
        submission.topics().stream()
            .filter(TopicMark::waitsForAPerson)
            .map(TopicMark::name)
            .toList();
    if (submission.override() == null && !topics.isEmpty()) {
      warnings.accept(
          "`"
              + submission.name()
              + "` has topics that show too little, for a person to judge: "
              + String.join(", ", topics));
    }
  }

  private String wrote(Filled filled) {
    return "Wrote " + grades + ", with " + Wording.count(filled.marked().size(), "mark") + ".";
  }

  private static List<String> absent(Filled filled) {
    return filled.absent().stream().map(name -> "No submission: " + name).toList();
  }

  private Map<String, SubmissionResult> feedbackFolders(MoodleSheet moodle, List<Marked> marked) {
    Map<String, SubmissionResult> pages = new LinkedHashMap<>();
    for (Marked each : marked) {
      String folder = moodle.feedbackFolder(each.submission().name(), each.row());
      if (folder == null) {
        warnings.accept(
            (moodle.nameOf(each.row()) + " gets no page of feedback, since `")
                + (each.submission().name() + "` lacks the group's number"));
      } else {
        pages.put(folder, each.submission());
      }
    }
    return pages;
  }

  private byte[] zip(Map<String, SubmissionResult> pages) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, SubmissionResult> page : pages.entrySet()) {
        zip.putNextEntry(new ZipEntry(page.getKey() + "/feedback.html"));
        zip.write(FeedbackPage.of(results, page.getValue()).getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new IllegalStateException("the zip is in memory, and its names are distinct", e);
    }
    return bytes.toByteArray();
  }
}
