package trinity.grader.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.io.Glob;
import trinity.grader.io.TextFiles;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * A team's files, set against those that are due.
 *
 * @param shown the team's files; a right one by its name alone, since the case has it
 * @param fingerprint empty if it wrote none
 */
public record FileCheck(Judgement judgement, @Nullable List<ShownFile> shown, String fingerprint) {
  public static final FileCheck NONE = new FileCheck(Judgement.PASS, null, "");

  /**
   * Files go together by name. But where one file is due for a pattern such as {@code *.pbm}, and
   * one is written, its name is free.
   */
  public static FileCheck of(WrittenFiles due, WrittenFiles written, List<String> patterns) {
    List<Judgement> judgements = new ArrayList<>();
    String excess = written.excess();
    if (excess != null) {
      judgements.add(Judgement.of(Verdict.FLOOD, excess));
    }
    Set<String> right = new HashSet<>();
    for (Map.Entry<String, byte[]> file : due.contents().entrySet()) {
      String pattern = freePatternOf(file.getKey(), due, patterns);
      List<String> matching = namesIn(written, pattern);
      String name = matching.size() == 1 ? matching.get(0) : file.getKey();
      byte[] bytes = written.contents().get(name);
      Judgement judgement =
          bytes == null
              ? missing(matching.isEmpty() ? pattern : name)
              : compare(name, file.getValue(), bytes);
      judgements.add(judgement);
      if (judgement.passed()) {
        right.add(name);
      }
    }
    List<ShownFile> shown = new ArrayList<>();
    written
        .contents()
        .forEach(
            (name, bytes) -> {
              if (due.isEmpty() && bytes.length > 0) {
                judgements.add(wrong(name, "is written, but this program writes no such file"));
              }
              shown.add(
                  right.contains(name)
                      ? new ShownFile(name, "right", null, null)
                      : ShownFile.of(name, bytes));
            });
    return new FileCheck(
        judgements.stream().filter(each -> !each.passed()).findFirst().orElse(Judgement.PASS),
        shown.isEmpty() ? null : shown,
        written.fingerprint());
  }

  /** A pattern that no other due file matches, or else the name itself. */
  private static String freePatternOf(String name, WrittenFiles due, List<String> patterns) {
    return patterns.stream()
        .filter(pattern -> namesIn(due, pattern).equals(List.of(name)))
        .findFirst()
        .orElse(name);
  }

  private static List<String> namesIn(WrittenFiles files, String pattern) {
    return files.contents().keySet().stream().filter(name -> Glob.matches(pattern, name)).toList();
  }

  private static Judgement missing(String name) {
    return Judgement.of(Verdict.WRONG, "no file " + Wording.quote(name) + " is written")
        .showing(Symptom.causedBy("a missing file"));
  }

  /** What is due decides how: an image by its pixels, a text as {@code exact} does, or by bytes. */
  public static Judgement compare(String name, byte[] due, byte[] written) {
    if (Arrays.equals(due, written)) {
      return Judgement.PASS;
    } else if (Picture.isIn(due)) {
      try {
        return comparePixels(name, Picture.read(due), written);
      } catch (Picture.Unreadable e) {
        // A text may start with `P1` too.
        if (!isText(due)) {
          return Judgement.of(
              Verdict.UNREAD,
              (Wording.quote(name) + " has other bytes than the right image, ")
                  + ("whose pixels cannot be read: " + e.getMessage()));
        }
      }
    }
    if (isText(due) && isText(written)) {
      return Judgement.unless(
          Texts.compare(TextFiles.decode(due), TextFiles.decode(written)),
          "the file " + Wording.quote(name) + " differs");
    }
    return wrong(name, "differs from byte " + (Arrays.mismatch(due, written) + 1) + " on");
  }

  private static Judgement comparePixels(String name, Picture due, byte[] written) {
    try {
      String difference = Picture.read(written).differenceFrom(due);
      return difference == null ? Judgement.PASS : wrong(name, difference);
    } catch (Picture.Unreadable e) {
      String reason = "cannot be read as an image: " + e.getMessage();
      return wrong(name, reason).showing(Symptom.causedBy(reason.replaceAll("[0-9]+", "")));
    }
  }

  private static Judgement wrong(String name, String predicate) {
    return Judgement.of(Verdict.WRONG, "the file " + Wording.quote(name) + " " + predicate);
  }

  /** Whether it has no control character but blanks and the escape that starts a colour. */
  static boolean isText(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .map(at -> bytes[at])
        .noneMatch(each -> each >= 0 && each < ' ' && "\t\n\r\f\033".indexOf(each) < 0);
  }
}
