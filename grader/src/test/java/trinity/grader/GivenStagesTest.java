package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.io.GradingException;

/** The reference's earlier stages, handed to a submission beside each program. */
class GivenStagesTest {
  private Course course;

  @BeforeEach
  void makeCourse(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.flags.remove("stage");
    course.printing("one", 1);
  }

  private String answerOf(String script, String settings) throws Exception {
    course.write("suite/suite.toml", settings);
    course.team("team", script);
    return Course.of(course.grade(), "team").cases().get(0).stdout();
  }

  @ParameterizedTest
  @CsvSource({
    "run, , one.ty",
    "run, none, one.ty",
    "parse, lex, one.ty one.ty.lex.json",
    "run, lex, one.ty one.ty.lex.json",
    "check, parse, one.ty one.ty.lex.json one.ty.parse.json",
    "run, check, one.ty one.ty.check.json one.ty.lex.json one.ty.parse.json"
  })
  void stagesUpToTheGivenOneLieBesideTheProgram(String stage, String given, String files)
      throws Exception {
    String settings =
        "stage = '" + stage + "'\n" + (given == null ? "" : "given = '" + given + "'");
    assertEquals(files, answerOf("cd \"${1%/*}\" && echo *", settings));
  }

  @Test
  void checkerGetsATreeWithNoTypesAndNoStaticErrors() throws Exception {
    course.printing("one", "1 + true");
    String json = answerOf("cat \"$1.parse.json\"", "stage = 'check'\ngiven = 'parse'");
    JsonNode given = new ObjectMapper().readTree(json);
    assertEquals(17, given.at("/tree/children/0/children/0/marks/0/column").asInt());
    assertTrue(given.get("failedStage").isNull());
    assertTrue(given.get("diagnostics").isEmpty());
    assertFalse(json.contains("\"type\""), json);
  }

  @Test
  void rejectedProgramComesWithTheLinesToPrint() throws Exception {
    course.printing("one", "1 +");
    String json = answerOf("cat \"$1.parse.json\"", "stage = 'check'\ngiven = 'parse'");
    assertEquals(
        "[\"Línea 1, columna 18: Lexema inesperado: Punto y coma\"]",
        new ObjectMapper().readTree(json).get("courseErrors").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "stage = 'lex', lex, must be a stage before `lex`",
    "stage = 'parse', check, must be a stage before `parse`",
    "stage = 'translate', run, 'takes lex, parse, check or none'",
    "stage = 'run'|reference = '', lex, needs `lang`"
  })
  void whatWouldGiveTheAnswerAwayIsRefused(String settings, String given, String complaint)
      throws IOException {
    course.write("suite/suite.toml", settings.replace('|', '\n') + "\ngiven = '" + given + "'");
    String message = assertThrows(GradingException.class, course::suite).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  @Test
  void earlierStageNamedByAFlagIsNotGiven() throws Exception {
    course.flags.put("stage", "parse");
    assertEquals(
        "one.ty one.ty.lex.json",
        answerOf("cd \"${1%/*}\" && echo *", "stage = 'run'\ngiven = 'check'"));
  }

  @Test
  void givingAStageGradesAgain() throws Exception {
    answerOf("ls \"${1%/*}\"", "stage = 'run'");
    course.write("suite/suite.toml", "stage = 'run'\ngiven = 'lex'");
    course.grade();
    assertEquals(0, course.reused);
  }
}
