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
import trinity.core.text.Text;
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
    Text excess = written.excess();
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
                judgements.add(
                    wrong(
                        Text.of(
                            "the file %s is written, but this program writes no such file",
                            Wording.quote(name))));
              }
              shown.add(
                  right.contains(name)
                      ? new ShownFile(name, Text.inContext("a written file", "right"), null, null)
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
    return Judgement.of(Verdict.WRONG, Text.of("no file %s is written", Wording.quote(name)))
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
              Text.of(
                  "%s has other bytes than the right image, whose pixels cannot be read: %s",
                  Wording.quote(name), e.reason()));
        }
      }
    }
    if (isText(due) && isText(written)) {
      return Judgement.unless(
          Texts.compare(TextFiles.decode(due), TextFiles.decode(written)),
          Text.of("the file %s differs", Wording.quote(name)));
    }
    return wrong(
        Text.of(
            "the file %s differs from byte %s on",
            Wording.quote(name), Arrays.mismatch(due, written) + 1));
  }

  private static Judgement comparePixels(String name, Picture due, byte[] written) {
    try {
      Text difference = Picture.read(written).differenceFrom(due, Wording.quote(name));
      return difference == null ? Judgement.PASS : wrong(difference);
    } catch (Picture.Unreadable e) {
      String cause = "cannot be read as an image: " + e.reason();
      return wrong(
              Text.of(
                  "the file %s cannot be read as an image: %s", Wording.quote(name), e.reason()))
          .showing(Symptom.causedBy(cause.replaceAll("[0-9]+", "")));
    }
  }

  private static Judgement wrong(Text reason) {
    return Judgement.of(Verdict.WRONG, reason);
  }

  /** Whether it has no control character but blanks and the escape that starts a colour. */
  static boolean isText(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .map(at -> bytes[at])
        .noneMatch(each -> each >= 0 && each < ' ' && "\t\n\r\f\033".indexOf(each) < 0);
  }
}
