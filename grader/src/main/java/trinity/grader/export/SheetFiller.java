package trinity.grader.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import trinity.core.Wording;
import trinity.grader.export.Sheet.Row;
import trinity.grader.marks.SubmissionResult;

/** Gives each participant of a sheet the mark of their submission, and guesses at none. */
final class SheetFiller {
  private static final int DECIMALS = 2;

  private final PlatformSheet platform;
  private final Consumer<String> warnings;

  /** A participant who got a mark, and the submission that it came from. */
  record Marked(Row row, SubmissionResult submission) {}

  /**
   * What was filled in.
   *
   * @param absent the participants with no submission
   */
  record Filled(List<Marked> marked, List<String> absent) {}

  SheetFiller(PlatformSheet platform, Consumer<String> warnings) {
    this.platform = platform;
    this.warnings = warnings;
  }

  /** For work that came by another way, and was saved under its owner's name. */
  static List<Row> onlyRowCalled(String name, List<Row> rows, Function<Row, List<String>> namesOf) {
    List<String> words = Sheet.words(name).stream().sorted().toList();
    List<Row> found =
        rows.stream()
            .filter(
                row ->
                    namesOf.apply(row).stream()
                        .map(each -> Sheet.words(each).stream().sorted().toList())
                        .anyMatch(words::equals))
            .toList();
    return found.size() == 1 && !words.isEmpty() ? found : List.of();
  }

  Filled fill(List<SubmissionResult> submissions) {
    Map<Long, List<SubmissionResult>> claims = claims(submissions);
    List<Marked> marked = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (Row row : platform.participants()) {
      List<SubmissionResult> own = claims.getOrDefault(row.line(), List.of());
      if (own.isEmpty()) {
        absent.add(platform.nameOf(row));
      } else if (own.size() > 1) {
        warnings.accept(
            (platform.nameOf(row) + " gets no mark, which could be that of ")
                + Wording.either(own.stream().map(each -> "`" + each.name() + "`").toList()));
      } else if (!own.get(0).hasMark()) {
        warnings.accept(
            platform.nameOf(row)
                + " gets no mark, since the work was not graded: "
                + own.get(0).problem());
      } else if (!own.get(0).isFinal()) {
        warnings.accept(
            platform.nameOf(row)
                + " gets no mark, since `"
                + own.get(0).name()
                + "` is held: "
                + own.get(0).held());
      } else if (write(row, own.get(0))) {
        marked.add(new Marked(row, own.get(0)));
      }
    }
    if (marked.stream().anyMatch(each -> platform.maximum(each.row()) == null)) {
      warnings.accept("the sheet gives no maximum, so the marks are the suite's own, unscaled");
    }
    return new Filled(marked, absent);
  }

  /** The submissions that could be each participant's, by the line of the row. */
  private Map<Long, List<SubmissionResult>> claims(List<SubmissionResult> submissions) {
    Map<Long, List<SubmissionResult>> owners = new HashMap<>();
    Map<Long, List<SubmissionResult>> claims = new HashMap<>();
    List<SubmissionResult> unmatched = new ArrayList<>();
    for (SubmissionResult submission : submissions) {
      List<Row> rows = platform.ownersOf(submission.name());
      rows.forEach(
          row -> owners.computeIfAbsent(row.line(), key -> new ArrayList<>()).add(submission));
      for (Row mate : rows.isEmpty() ? rows : platform.teamMatesOf(submission.name())) {
        claims.computeIfAbsent(mate.line(), key -> new ArrayList<>()).add(submission);
      }
      unmatched.addAll(rows.isEmpty() ? List.of(submission) : List.of());
    }
    for (SubmissionResult submission : unmatched) {
      warnings.accept(
          "`"
              + submission.name()
              + "`, with "
              + submission.marks()
              + ", matches nobody in the sheet");
    }
    if (owners.isEmpty()) {
      throw platform.sheet().mistake("no submission matches it; is it this assignment's?");
    }
    claims.putAll(owners);
    return claims;
  }

  private boolean write(Row row, SubmissionResult submission) {
    String text = platform.cellFor(row, scaled(row, submission));
    if (text == null) {
      return false;
    }
    String old = row.cell(platform.markColumn());
    if (!old.isEmpty() && !old.equals("-") && !isSameNumber(old, text)) {
      warnings.accept(platform.nameOf(row) + " had " + Wording.quote(old) + ", and gets " + text);
    }
    row.set(platform.markColumn(), text);
    return true;
  }

  private BigDecimal scaled(Row row, SubmissionResult submission) {
    BigDecimal maximum = platform.maximum(row);
    if (maximum == null) {
      return submission.score();
    } else if (submission.maxScore().signum() == 0) {
      throw platform
          .sheet()
          .mistake("the suite's cases are worth nothing, so no mark can be scaled");
    }
    int decimals = Math.max(DECIMALS, maximum.stripTrailingZeros().scale());
    return submission
        .score()
        .multiply(maximum)
        .divide(submission.maxScore(), decimals, RoundingMode.HALF_UP);
  }

  private static boolean isSameNumber(String old, String mark) {
    return old.matches("[0-9]+(?:[.,][0-9]+)?")
        && new BigDecimal(old.replace(',', '.')).compareTo(new BigDecimal(mark.replace(',', '.')))
            == 0;
  }
}
