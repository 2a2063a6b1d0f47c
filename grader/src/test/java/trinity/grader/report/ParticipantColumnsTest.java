package trinity.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParticipantColumnsTest {
  private static List<String> table(String... names) {
    ParticipantColumns columns = new ParticipantColumns(List.of(names));
    return Stream.concat(Stream.of(columns.titles()), Stream.of(names).map(columns::cellsOf))
        .map(cells -> String.join(",", cells))
        .toList();
  }

  @Test
  void eachPlatformHasItsOwn() {
    assertEquals(
        List.of("participant,moodle_id", "'=A,7", "Default group,", ","),
        table("=A_7_assignsubmission_file", "Default group_assignsubmission_file", "mailed"));
    assertEquals(
        List.of("participant,canvas_id,late", "a,101,no", "b,102,yes"),
        table("a_101_9001_lexer", "b_LATE_102_9002_lexer"));
    assertEquals(
        List.of("participant", "user_a", "b"),
        table("Lab_1_user_a_attempt_2026-03-01-10-00-00_x", "Lab_1_b_attempt_2026-03-01-10-00-00"));
  }

  @Test
  void otherNamesGetNone() {
    assertEquals(List.of("", "", ""), table("lab_1_501_a", "lab_1_502_b"));
  }
}
