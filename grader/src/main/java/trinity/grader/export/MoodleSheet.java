package trinity.grader.export;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.export.Sheet.Row;
import trinity.grader.unpack.MoodleName;

/** Moodle's grading worksheet, in English or Spanish. */
final class MoodleSheet implements PlatformSheet {
  private static final List<String> IDENTIFIER = List.of("Identifier", "Identificador");
  private static final List<String> NAME = List.of("Full name", "Nombre completo");
  private static final List<String> EMAIL =
      List.of(
          "Email address",
          "Dirección de correo",
          "Dirección de correo electrónico",
          "Dirección Email");
  private static final List<String> GROUP = List.of("Group", "Grupo");
  private static final List<String> STATUS = List.of("Status", "Estado", "Estatus");
  private static final List<String> DRAFT = List.of("draft", "borrador");
  private static final List<String> LATE = List.of("late", "tarde", "despues", "retraso");
  private static final List<String> GRADE = List.of("Grade", "Calificación");
  private static final List<String> MAXIMUM = List.of("Maximum Grade", "Calificación máxima");
  private static final List<String> SCALE = List.of("Scale", "Escala");
  private static final List<String> UNLOCKED =
      List.of("Grade can be changed", "La calificación puede ser cambiada");
  private static final List<String> MODIFIED =
      List.of("Last modified (grade)", "Última modificación (calificación)");

  private final Sheet sheet;
  private final Consumer<String> warnings;
  private final int identifier;
  private final int name;
  private final int group;
  private final int grade;
  private final int maximum;
  private final int unlocked;

  MoodleSheet(Path file, @Nullable String title, Consumer<String> warnings) {
    sheet = Sheet.read(file, IDENTIFIER, "Moodle's grading worksheet, in English or Spanish");
    this.warnings = warnings;
    identifier = sheet.column(IDENTIFIER);
    name = sheet.column(NAME);
    group = sheet.column(GROUP);
    grade = sheet.requiredColumn(title == null ? GRADE : List.of(title));
    maximum = sheet.column(MAXIMUM);
    unlocked = sheet.column(UNLOCKED);
    if (maximum == Sheet.ABSENT && sheet.column(SCALE) != Sheet.ABSENT) {
      throw sheet.mistake("the assignment is graded on a scale; give it a maximum in points");
    } else if (sheet.column(MODIFIED) == Sheet.ABSENT) {
      warnings.accept("the sheet lacks `" + MODIFIED.get(0) + "`, without which Moodle refuses it");
    }
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public List<Row> participants() {
    return sheet.rows().stream().filter(row -> !idOf(row).isEmpty()).toList();
  }

  /** The prefix is in the site's language. */
  private String idOf(Row row) {
    return row.cell(identifier).replaceFirst("(?s)^[^0-9]*([0-9]*).*", "$1");
  }

  @Override
  public String nameOf(Row row) {
    return row.cell(name).isEmpty() ? row.cell(identifier) : row.cell(name);
  }

  @Override
  public List<Row> ownersOf(String submission) {
    MoodleName folder = MoodleName.parse(submission);
    List<Row> team = membersOf(folder == null ? submission : folder.participant());
    if (!team.isEmpty()) {
      return team;
    } else if (folder == null) {
      return SheetFiller.onlyRowCalled(
          submission,
          participants(),
          row -> List.of(row.cell(name), row.cell(sheet.column(EMAIL))));
    }
    List<Row> numbered = where(row -> idOf(row).equals(folder.id()));
    if (numbered.isEmpty() || isNamedIn(folder, numbered.get(0))) {
      return numbered;
    } else if (!where(row -> !row.cell(group).isEmpty()).isEmpty()) {
      // It is a group's number, which some participant has by chance.
      return List.of();
    } else if (name != Sheet.ABSENT) {
      warnings.accept(
          "`"
              + submission
              + "` has the number of "
              + nameOf(numbered.get(0))
              + ", but not the name");
    }
    return numbered;
  }

  /** With blind marking, the folder has the identifier's prefix for a name. */
  private boolean isNamedIn(MoodleName folder, Row row) {
    return Sheet.words(folder.label()).containsAll(Sheet.words(nameOf(row)))
        || Sheet.folded(folder.label()).endsWith(Sheet.folded(row.cell(identifier)))
        || Sheet.folded(folder.participant()).endsWith(Sheet.folded(nameOf(row)));
  }

  /** A folder's name lacks the signs that a file name cannot have. */
  private List<Row> membersOf(String team) {
    List<Row> exact = where(row -> row.cell(group).equals(team));
    List<Row> alike = where(row -> Sheet.folded(row.cell(group)).equals(Sheet.folded(team)));
    boolean isOneGroup = alike.stream().map(row -> row.cell(group)).distinct().count() == 1;
    return exact.isEmpty() && isOneGroup && !Sheet.folded(team).isEmpty() ? alike : exact;
  }

  /**
   * Older releases name a team's folder after the group and one member, with the member's number.
   */
  @Override
  public List<Row> teamMatesOf(String submission) {
    MoodleName folder = MoodleName.parse(submission);
    if (folder == null) {
      return List.of();
    }
    return where(row -> idOf(row).equals(folder.id())).stream()
        .map(row -> row.cell(group))
        .filter(team -> !team.isEmpty() && folder.participant().startsWith(team + "-"))
        .flatMap(team -> membersOf(team).stream())
        .toList();
  }

  private List<Row> where(Predicate<Row> test) {
    return participants().stream().filter(test).toList();
  }

  @Override
  public int markColumn() {
    return grade;
  }

  /** Every row has the assignment's, so any other can stand in for a cell that was cleared. */
  @Override
  public @Nullable BigDecimal maximum(Row row) {
    List<Row> stating =
        row.cell(maximum).isEmpty() ? where(each -> !each.cell(maximum).isEmpty()) : List.of(row);
    return stating.isEmpty() ? null : sheet.number(stating.get(0), maximum);
  }

  @Override
  public String cellFor(Row row, BigDecimal mark) {
    BigDecimal most = maximum(row);
    BigDecimal allowed = (most == null ? mark : mark.min(most)).max(BigDecimal.ZERO);
    // Moodle reads a point in every language, and a comma only where it writes one.
    String text = PlatformSheet.show(allowed, row.cell(maximum).matches(".*,[0-9]+"));
    if (allowed.compareTo(mark) != 0) {
      warnings.accept(nameOf(row) + " gets " + text + ", since Moodle skips a mark out of range");
    }
    if (row.cell(unlocked).equalsIgnoreCase("no")) {
      warnings.accept("the grade of " + nameOf(row) + " is locked, so Moodle will skip it");
    }
    warnOfStatus(row, text);
    return text;
  }

  /** The download holds drafts and late work, and only the worksheet tells them apart. */
  private void warnOfStatus(Row row, String mark) {
    String status = row.cell(sheet.column(STATUS));
    List<String> words = Sheet.words(status);
    String what = "";
    if (words.stream().anyMatch(DRAFT::contains)) {
      what = "a draft that was never submitted";
    } else if (words.stream().anyMatch(LATE::contains)) {
      what = "late work";
    }
    if (!what.isEmpty()) {
      warnings.accept(
          nameOf(row) + " gets " + mark + " for " + what + ": " + Wording.quote(status));
    }
  }

  /** The folder in which Moodle looks for a participant's feedback. Null if there is none. */
  @Nullable String feedbackFolder(String submission, Row row) {
    MoodleName folder = MoodleName.parse(submission);
    boolean isTeam = !membersOf(folder == null ? submission : folder.participant()).isEmpty();
    if (isTeam && (folder == null || folder.id().isEmpty())) {
      return null;
    }
    return folder != null && (isTeam || folder.id().equals(idOf(row)))
        ? folderName(folder.participant(), folder.id())
        : folderName(nameOf(row), idOf(row));
  }

  /** Moodle splits the path at underscores. */
  private static String folderName(String owner, String id) {
    return owner.replaceAll("[_/\\\\\\p{C}]", " ") + "_" + id + "_assignsubmission_file";
  }
}
