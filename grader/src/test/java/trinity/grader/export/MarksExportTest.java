package trinity.grader.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.io.GradingException;

class MarksExportTest {
  private static final String MOODLE =
      "Identifier,Full name,Group,Grade,Maximum Grade,Last modified (grade)\n";
  private static final String CANVAS = "Student,ID,SIS Login ID,Section,Lexer (7),Parser (8)\n";

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();
  private String extraFields = "";
  private String column;

  /** Takes each submission's name and its score out of 3, in turn. */
  private MarksExport export(byte[] sheet, Object... scores) throws IOException {
    List<String> submissions = new ArrayList<>();
    for (int i = 0; i < scores.length; i += 2) {
      submissions.add(
          """
          {"name": "%s", "score": %s, "maxScore": 3, "notes": [], "cases": []%s}"""
              .formatted(
                  scores[i],
                  scores[i + 1],
                  scores[i + 1].equals(0) ? ", \"problem\": \"no build\"" : ""));
    }
    Files.writeString(
        folder.resolve("results.json"),
        """
        {"schema": 1, "suite": {"name": "s", "stage": "run", "fingerprint": "f", "cases": []},
         %s "submissions": %s}"""
            .formatted(extraFields, submissions));
    return new MarksExport(
        folder,
        Files.write(folder.resolve("sheet.csv"), sheet),
        column,
        folder.resolve("out"),
        warnings::add);
  }

  private MarksExport export(String sheet, Object... scores) throws IOException {
    return export(sheet.getBytes(UTF_8), scores);
  }

  private String grades() throws IOException {
    return Files.readString(folder.resolve("out/grades.csv")).replace("\r\n", "\n");
  }

  private List<String> feedback() throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve("out/feedback.zip").toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private String refusal(Executable export) {
    String message = assertThrows(GradingException.class, export).getMessage();
    assertFalse(Files.exists(folder.resolve("out")));
    return message.replace(folder + "/", "");
  }

  private static String moodle(String name) {
    return name + "_assignsubmission_file";
  }

  @Test
  void moodleGetsScaledMarksAndKeepsEveryOtherCell() throws IOException {
    String sheet =
        MOODLE
            + """
            Participant 1,Student_A,,%s,100.00,"Monday, 1 ""March""\n10:00"
            Participant 2,=Student B,,,100.00,-
            Participant 3,Student C,,%s,"1,000.00",007
            """;
    List<String> lines =
        export(
                sheet.formatted("", "12.00"),
                moodle("Student_A_1"),
                2,
                "c student",
                0,
                moodle("D_4"),
                3)
            .toMoodle();
    assertEquals(sheet.formatted("66.67", "0"), grades());
    assertEquals(
        List.of(
            "`D_4_assignsubmission_file`, with 3/3, matches nobody in the sheet",
            "Student C had `12.00`, and gets 0",
            "`c student` gets 0: no build"),
        warnings);
    assertEquals("No submission: =Student B", lines.get(2));
    assertEquals(
        List.of(moodle("Student A_1") + "/feedback.html", moodle("Student C_3") + "/feedback.html"),
        feedback());
  }

  @Test
  void aTeamIsFoundByItsNameAndNeverByItsNumber() throws IOException {
    String sheet =
        MOODLE
            + """
            Participant 1,Student A,Team: 1,%1$s,30,-
            Participant 2,Student B,Team: 1,%1$s,30,-
            Participant 3,Student C,Team 2,,30,-
            Participant 4,Student D,Default group,%2$s,30,-
            Participant 5,Student E,Team 3,%3$s,30,-
            Participant 6,Student F,Team 3,%3$s,30,-
            """;
    export(
            sheet.formatted("", "", ""),
            moodle("Team 1_3"),
            1,
            moodle("Default group"),
            2,
            moodle("Team 3-Student E_5"),
            3,
            moodle("Team 9_3"),
            3)
        .toMoodle();
    assertEquals(sheet.formatted(10, 20, 30), grades());
    assertEquals(
        List.of(
            "`Team 9_3_assignsubmission_file`, with 3/3, matches nobody in the sheet",
            "Student D gets no page of feedback, since `Default group_assignsubmission_file` lacks the group's number"),
        warnings);
    assertEquals(
        List.of("Team 1_3", "Team 3-Student E_5", "Student F_6"),
        feedback().stream().map(name -> name.replace(moodle("") + "/feedback.html", "")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "IBM850", "x-MacRoman"})
  void aSpanishSheetMayBeSavedInAnyEncoding(String encoding) throws IOException {
    String sheet =
        """
        Identificador;Nombre completo;Calificación;Calificación máxima;Última modificación (calificación)
        Participante1;Estudiante Ñandú, É;%s;20,00;-
        """;
    byte[] saved =
        ("sep=;\r\nNotas\r\n" + sheet.formatted("") + ";;;;\r\n")
            .getBytes(Charset.forName(encoding));
    List<String> lines = export(saved, moodle("Estudiante Nandu, E_1"), 1).toMoodle();
    assertEquals((encoding.equals("UTF-8") ? "" : "\uFEFF") + sheet.formatted("6,67"), grades());
    assertEquals("Its separator is the semicolon: choose that as you upload it.", lines.get(1));
    assertEquals(List.of(), warnings);
  }

  @Test
  void whatMoodleWouldSkipIsMendedOrNamed() throws IOException {
    String header = "Identifier\tGrade\tMaximum Grade\tGrade can be changed\n";
    export(
            header + "Participant 1\t\t10\tNo\nParticipant 2\t\t10",
            moodle("Participant_1"),
            4,
            moodle("A_2"),
            1,
            moodle("B_2"),
            2)
        .toMoodle();
    assertEquals(
        header.replace('\t', ',') + "Participant 1,10,10,No\nParticipant 2,,10,\n", grades());
    assertEquals(
        List.of(
            "the sheet lacks `Last modified (grade)`, without which Moodle refuses it",
            "Participant 1 gets 10, since Moodle skips a mark out of range",
            "the grade of Participant 1 is locked, so Moodle will skip it",
            "Participant 2 gets no mark, which could be that of `A_2_assignsubmission_file` or `B_2_assignsubmission_file`"),
        warnings);
  }

  @Test
  void aNumberWithAnotherNameOrWithNoMaximumGetsAWarning() throws IOException {
    export(MOODLE + "Participant 1,Student A,,,,-", moodle("Other_1"), 2.5).toMoodle();
    assertEquals(MOODLE + "Participant 1,Student A,,2.5,,-\n", grades());
    assertEquals(
        List.of(
            "`Other_1_assignsubmission_file` has the number of Student A, but not the name",
            "the sheet gives no maximum, so the marks are the suite's own, unscaled"),
        warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Parser", "Parser (8)", "parser"})
  void canvasGetsOneColumnFilledIn(String title) throws IOException {
    column = title;
    String sheet =
        CANVAS
            + """
            ,,,,Manual Posting,
            "    Points Possible",,,,10.00,15.00
            "A, Student",101,a,S1,9.00,%s
            "B, Student",102,b,S1,,EX
            "C, Student",103,c,S1,,%s
            "D, Student",104,d,S1,,
            """;
    List<String> lines =
        export(sheet.formatted("", ""), "a_LATE_101_9001_x-1", 2.5, "b_102_9002_x", 1, "c", 4)
            .toCanvas();
    assertEquals(sheet.formatted("12.5", "20").replace("\n,", "\n\"\","), grades());
    assertEquals(List.of("B, Student (102) is excused, and stays so"), warnings);
    assertEquals("No submission: D, Student (104)", lines.get(1));
  }

  @Test
  void casesThatWaitForAPersonGetAWarning() throws Exception {
    Course course = new Course(folder);
    course.printing("one", 1);
    course.team("a", "echo 2");
    course.grade();
    course.write(
        "out/results.json", course.read("out/results.json").replace("\"wrong\"", "\"unread\""));
    Path sheet = course.write("sheet.csv", MOODLE + "Participant 1,A,,,10,-");
    new MarksExport(folder.resolve("out"), sheet, null, folder.resolve("out"), warnings::add)
        .toMoodle();
    assertEquals(
        List.of("`a` has 1 unread case, for a person to judge; its mark may be too low"), warnings);
  }

  @Test
  void aClearedMaximumIsTakenFromAnotherRow() throws IOException {
    String sheet = MOODLE + "Participant 1,A,,%s,,-\nParticipant 2,B,,,3.00E+01,-\n";
    export(sheet.formatted(""), moodle("A_1"), 1).toMoodle();
    assertEquals(sheet.formatted(10), grades());
  }

  @Test
  void aStrayByteIsNamedAndSpoilsNoAccents() {
    byte[] sheet = (MOODLE + "Participant 1,Ñandú?,,,10,-").getBytes(UTF_8);
    sheet[sheet.length - "?,,,10,-".length()] = (byte) 0xE9;
    assertEquals(
        "sheet.csv:2: a character here is not UTF-8, as the rest is; type it again",
        refusal(() -> export(sheet, moodle("A_1"), 1).toMoodle()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Puntos posibles", "Punteggio"})
  void canvasWithSemicolonsGetsDecimalCommas(String points) throws IOException {
    String sheet = "Estudiante;ID;Lexer (7)\n" + points + ";;10\nA;1.001;";
    export(sheet, "a_1001_9_x", 1).toCanvas();
    assertEquals(sheet + "3,33\n", grades());
  }

  @ParameterizedTest
  @CsvSource({",several assignments would do", "Lexr,it has no assignment `Lexr`"})
  void canvasNeedsToKnowTheAssignment(String title, String complaint) {
    column = title;
    assertEquals(
        "cannot fill in `sheet.csv`: "
            + complaint
            + "; `--column` takes `Lexer (7)` or `Parser (8)`",
        refusal(() -> export(CANVAS, "a_1_2_x", 1).toCanvas()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Participant 1,A,,,1.000,-|sheet.csv:2: `1.000` may have thousands or decimals",
        "Participant 1,A,,,ten,-|sheet.csv:2: `ten` in the column `Maximum Grade` is not a number",
        "Participant 1,A,,,100,00,-|sheet.csv:2: this row has more cells than the header",
        "Participant 1,\"A,,,100,-|sheet.csv:2: a quotation mark is never closed",
        "Participant 2,B,,,100,-|cannot fill in `sheet.csv`: no submission matches it"
      })
  void aDoubtfulRowStopsTheExport(String row, String start) {
    String message = refusal(() -> export(MOODLE + row, moodle("A_1"), 1).toMoodle());
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void theWrongFileIsRefused() throws IOException {
    assertEquals(
        "`sheet.csv` is not a gradebook from Canvas: it has no column `ID`",
        refusal(() -> export(MOODLE).toCanvas()));
    assertEquals(
        "`sheet.csv` is not text; save the sheet as CSV",
        refusal(() -> export("PK\3\4").toMoodle()));
    assertTrue(refusal(() -> export("Identifier,Grade,Scale").toMoodle()).contains("on a scale"));
    assertEquals(
        "`grades.csv` would replace the sheet; give another `--out`",
        refusal(
            () ->
                new MarksExport(
                    folder, folder.resolve("grades.csv"), null, folder, warnings::add)));
    extraFields = "\"shard\": {\"index\": 1, \"count\": 2},";
    assertTrue(refusal(() -> export(MOODLE)).endsWith("only shard 1/2; run `trinity merge` first"));
  }
}
