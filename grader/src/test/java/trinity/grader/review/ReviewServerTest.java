package trinity.grader.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;

/** Decisions are plain files, and nothing that anyone wrote there is lost. */
class ReviewServerTest {
  private static final String TWO = "'team': 'team-a', 'kind': 'cases', 'name': 'two'";
  private static final String UNDECIDED = "{" + TWO + "}";
  private static final String HALF = "{" + TWO + ", 'marks': 0.5, 'comment': 'nearly'}";

  private Course course;
  private Served review;

  @BeforeEach
  void aTeamThatFailsOneCase(@TempDir Path folder) throws Exception {
    course = new Course(folder);
    course.printing("one", 1);
    course.printing("two", 2);
    course.team("team-a", Course.RIGHT_FOR_ONE);
    course.grade();
    review = new Served(course);
  }

  @AfterEach
  void stop() {
    review.close();
  }

  private static String change(String from, String to) {
    return "[{'from': " + from + ", 'to': " + to + "}]";
  }

  private void assertScore(String score) throws Exception {
    String gradebook = course.read("out/gradebook.csv");
    assertTrue(gradebook.contains("team-a," + score + ",2,"), gradebook);
  }

  @Test
  void aDecisionReachesEveryReportAndUndoingItLeavesTheFileAsItWas() throws Exception {
    String byHand = "# Ask the lecturer.\n[team-a.cases.one]\nscore = 1 # sure\ncomment = 'fine'\n";
    course.write("out/overrides.toml", byHand);
    assertEquals(200, review.post("decide", change(UNDECIDED, HALF)).statusCode());
    assertScore("1.5");
    assertTrue(course.read("out/overrides.toml").startsWith(byHand));
    assertTrue(review.get("feedback/team-a.html").body().contains("nearly"));

    assertEquals(200, review.post("decide", change(HALF, UNDECIDED)).statusCode());
    assertScore("1");
    assertEquals(byHand, course.read("out/overrides.toml"));
  }

  @Test
  void aSecondWindowCannotOverwriteWhatItHasNotSeen() throws Exception {
    try (Served other = new Served(course)) {
      other.post("decide", change(UNDECIDED, HALF));
    }
    String full = "{" + TWO + ", 'marks': 1, 'comment': 'right'}";
    assertEquals(409, review.post("decide", change(UNDECIDED, full)).statusCode());
    assertScore("1.5");
  }

  @Test
  void aFileThatIsHalfEditedIsLeftAloneAndFollowedOnceItIsWhole() throws Exception {
    course.write("out/overrides.toml", "[team-a]\nscore = ");
    assertEquals(409, review.post("decide", change(UNDECIDED, HALF)).statusCode());
    assertEquals("[team-a]\nscore = ", course.read("out/overrides.toml"));
    course.write("out/overrides.toml", "[team-a]\nscore = 2\ncomment = 'by eye'");
    assertEquals(200, review.get("standing").statusCode());
    assertScore("2");
  }

  @Test
  void aCommentStaysTextAndAnImpossibleMarkIsRefused() throws Exception {
    String comment = "a\\n[team-a]\\nscore = 2 # \\\"\\\\";
    review.post("decide", change(UNDECIDED, HALF.replace("nearly", comment)));
    assertScore("1.5");
    String one = UNDECIDED.replace("two", "one");
    String tooMuch = HALF.replace("two", "one").replace("0.5", "7");
    assertTrue(review.post("decide", change(one, tooMuch)).body().contains("more than 1"));
    assertEquals(400, review.post("decide", "[{'to': null}]").statusCode());
    assertScore("1.5");
  }

  @Test
  void onlyThePageThatTheCommandOpenedCanReadOrWrite() throws Exception {
    String decision = change(UNDECIDED, HALF);
    assertEquals(403, review.get("/").statusCode());
    assertEquals(403, review.post("/decide", decision).statusCode());
    assertEquals(403, review.post("decide", decision, "Origin", "null").statusCode());
    assertEquals(404, review.get("saved/team-a.json").statusCode());
    assertFalse(Files.exists(course.root.resolve("out/overrides.toml")));
  }
}
