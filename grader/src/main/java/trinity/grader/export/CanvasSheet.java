package trinity.grader.export;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.export.Sheet.Row;
import trinity.grader.unpack.CanvasName;
import trinity.grader.unpack.CanvasNames;

/** The gradebook that Canvas exports. */
final class CanvasSheet implements PlatformSheet {
  private static final List<String> ID = List.of("ID");
  private static final List<String> STUDENT = List.of("Student", "Estudiante", "Alumno");
  private static final List<String> LAST_NAME = List.of("LastName", "Apellido", "Apellidos");
  private static final List<String> FIRST_NAME = List.of("FirstName", "Nombre");
  private static final List<String> READ_ONLY = List.of("readonly", "sololectura", "desololectura");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)\\b(?:Current|Final) (?:Score|Points|Grade) *\\(");
  private static final List<String> POINTS = List.of("pointspossible", "puntosposibles");
  private static final Pattern ASSIGNMENT_ID = Pattern.compile("\\s*\\([0-9]+\\)\\s*$");

  private final Sheet sheet;
  private final Consumer<String> warnings;
  private final int id;
  private final int student;
  private final int firstName;
  private final CanvasNames names;
  private final boolean mayBeOtherNames;
  private final int assignment;
  private final @Nullable BigDecimal maximum;
  private final boolean hasDecimalCommas;

  /** Takes the names of all the submissions, which show how each is to be read. */
  CanvasSheet(
      Path file, @Nullable String title, List<String> submissions, Consumer<String> warnings) {
    sheet = Sheet.read(file, ID, "a gradebook from Canvas");
    this.warnings = warnings;
    id = sheet.column(ID);
    boolean isSplit =
        sheet.column(STUDENT) == Sheet.ABSENT && sheet.column(LAST_NAME) != Sheet.ABSENT;
    student = sheet.requiredColumn(isSplit ? LAST_NAME : STUDENT);
    firstName = isSplit ? sheet.column(FIRST_NAME) : Sheet.ABSENT;
    names = new CanvasNames(submissions);
    List<CanvasName> read =
        submissions.stream().map(names::likeliest).filter(Objects::nonNull).toList();
    if (read.size() == submissions.size()
        && !read.isEmpty()
        && read.stream().allMatch(CanvasName::isAnonymous)) {
      throw sheet.mistake(
          "the download is anonymous, and the gradebook lacks its codes; download the submissions"
              + " again once Canvas shows the names, and grade those");
    }
    mayBeOtherNames = read.size() > 1 && !CanvasName.areGenuine(submissions);
    assignment = assignmentCalled(sheet, title);
    // In another language, it is still the row before the students that has a number and no ID.
    Stream<Row> unlabelled =
        sheet.rows().stream()
            .takeWhile(row -> row.cell(id).isEmpty())
            .filter(row -> row.cell(assignment).matches("[0-9].*"));
    Row points =
        Stream.concat(
                sheet.rows().stream()
                    .filter(row -> POINTS.contains(Sheet.folded(row.cell(student)))),
                unlabelled)
            .findFirst()
            .orElse(new Row(0, List.of()));
    maximum = sheet.number(points, assignment);
    String written = points.cell(assignment);
    hasDecimalCommas =
        written.matches(".*,[0-9]+") || (sheet.hasSemicolons() && !written.contains("."));
  }

  /** Canvas would make a new assignment of a misspelt title, so the column must be there. */
  private static int assignmentCalled(Sheet sheet, @Nullable String title) {
    // A total's title ends as an assignment's does, if the grading period is called `2026`.
    List<String> header =
        IntStream.range(0, sheet.header().size())
            .mapToObj(i -> isTotal(sheet, i) ? "" : sheet.header().get(i))
            .toList();
    List<Integer> all = columns(header, i -> ASSIGNMENT_ID.matcher(header.get(i)).find());
    List<Integer> found = title == null ? all : columnsCalled(header, title);
    if (found.size() == 1) {
      return found.get(0);
    } else if (all.isEmpty()) {
      throw sheet.mistake(
          "it has no assignment; make one in Canvas, and export the gradebook again");
    }
    List<String> choices =
        (found.isEmpty() ? all : found).stream().map(i -> "`" + header.get(i) + "`").toList();
    throw sheet.mistake(
        (found.isEmpty() ? "it has no assignment `" + title + "`" : "several assignments would do")
            + ("; `--column` takes " + Wording.either(choices)));
  }

  private static boolean isTotal(Sheet sheet, int column) {
    List<String> cells = sheet.rows().stream().map(row -> row.cell(column)).toList();
    boolean hasPoints =
        sheet.rows().stream()
            .takeWhile(row -> row.cell(sheet.column(ID)).isEmpty())
            .anyMatch(row -> row.cell(column).matches("[0-9].*"));
    return cells.stream().map(Sheet::folded).anyMatch(READ_ONLY::contains)
        || (!hasPoints && TOTAL.matcher(sheet.header().get(column)).find());
  }

  /** By the whole title, else without its number, else whatever its case and accents. */
  private static List<Integer> columnsCalled(List<String> header, String title) {
    List<String> bare =
        header.stream().map(each -> ASSIGNMENT_ID.matcher(each).replaceFirst("")).toList();
    List<IntPredicate> tests =
        List.of(
            i -> header.get(i).strip().equals(title),
            i -> bare.get(i).strip().equals(title),
            i ->
                !bare.get(i).equals(header.get(i))
                    && List.of(Sheet.words(bare.get(i)), Sheet.words(header.get(i)))
                        .contains(Sheet.words(title)));
    return tests.stream()
        .map(test -> columns(header, test))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Integer> columns(List<String> header, IntPredicate test) {
    return IntStream.range(0, header.size()).filter(test).boxed().toList();
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public List<Row> participants() {
    return sheet.rows().stream().filter(row -> !row.cell(id).isEmpty()).toList();
  }

  @Override
  public String nameOf(Row row) {
    return fullName(row) + " (" + row.cell(id) + ")";
  }

  private String fullName(Row row) {
    return row.cell(student) + (row.cell(firstName).isEmpty() ? "" : ", " + row.cell(firstName));
  }

  @Override
  public List<Row> ownersOf(String submission) {
    CanvasName likeliest = names.likeliest(submission);
    if (likeliest == null) {
      int login = sheet.column(List.of("SIS Login ID"));
      int user = sheet.column(List.of("SIS User ID"));
      return SheetFiller.onlyRowCalled(
          submission,
          participants(),
          row -> List.of(fullName(row), row.cell(id), row.cell(login), row.cell(user)));
    }
    List<CanvasName> plausible = names.plausible(submission);
    List<CanvasName> inSheet = plausible.stream().filter(each -> !rowsOf(each).isEmpty()).toList();
    List<CanvasName> named = inSheet.stream().filter(this::hasItsUsersName).toList();
    if (named.size() == 1) {
      return rowsOf(named.get(0));
    } else if (inSheet.isEmpty()) {
      return List.of();
    }
    CanvasName first = inSheet.get(0);
    // If the user of `team_2_102_902_a` has left the course, user 2 is still not its owner.
    boolean isSure = plausible.size() == 1 || !CanvasNames.mayBeAGroupsNumber(first.id());
    if (inSheet.size() == 1 && isSure && !mayBeOtherNames) {
      return rowsOf(first);
    }
    warnings.accept(
        ("`" + submission + "` may be the work of ")
            + Wording.either(inSheet.stream().map(each -> nameOf(rowsOf(each).get(0))).toList())
            + ", but its name does not prove it; name it after its owner's ID alone, and grade again");
    return List.of();
  }

  private List<Row> rowsOf(CanvasName name) {
    // A spreadsheet takes the ID for a number, and may group its digits or give it decimals.
    return participants().stream()
        .filter(row -> row.cell(id).replaceAll("[.,]0{1,2}$|[.,'\\p{Z}]", "").equals(name.id()))
        .filter(row -> !name.isAnonymous())
        .toList();
  }

  /** Canvas writes {@code Pérez, Ana} as {@code perezana}. A group's name is in no sheet. */
  private boolean hasItsUsersName(CanvasName name) {
    return Sheet.folded(fullName(rowsOf(name).get(0))).equals(Sheet.folded(name.participant()));
  }

  /** Neither the download nor the gradebook says who is in a group. */
  @Override
  public List<Row> teamMatesOf(String submission) {
    return List.of();
  }

  @Override
  public int markColumn() {
    return assignment;
  }

  @Override
  public @Nullable BigDecimal maximum(Row row) {
    return maximum == null || maximum.signum() == 0 ? null : maximum;
  }

  @Override
  public @Nullable String cellFor(Row row, BigDecimal mark) {
    if (row.cell(assignment).equalsIgnoreCase("EX")) {
      warnings.accept(nameOf(row) + " is excused, and stays so");
      return null;
    }
    return PlatformSheet.show(mark, hasDecimalCommas);
  }
}
