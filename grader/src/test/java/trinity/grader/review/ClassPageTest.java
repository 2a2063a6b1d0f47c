package trinity.grader.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import trinity.grader.Course;
import trinity.grader.marks.Results;
import trinity.grader.report.ReportFolder;

/** The pages, in a real browser. */
@Tag("slow")
class ClassPageTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='run'\"> #1 & 100%";

  private Course course;
  private Browser browser;

  @BeforeEach
  void aClassInWhichTwoTeamsShareADearFault(@TempDir Path folder) throws IOException {
    browser = new Browser();
    course = new Course(folder);
    course.flags.put("scoring", "faults");
    course.printing("easy", 1);
    course.printing("hard", 22);
    course.printing("harder", 33);
    course.write("suite/hard.in", "</template></script><b>input</b>\n");
    course.team("honest", Course.HONEST);
    course.team("team-a", Course.RIGHT_FOR_ONE);
    course.team("team-b", Course.RIGHT_FOR_ONE + "# the same fault");
  }

  @AfterEach
  void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  private List<String> marks() {
    Results results = ReportFolder.read(course.root.resolve("out"));
    return results.submissions().stream()
        .map(team -> team.isFinal() ? team.marks() : "held")
        .toList();
  }

  private void openFile(String address) {
    browser.driver.get(course.root.resolve("out").toUri() + address);
  }

  @Test
  void bothPagesShowAWrongImageBesideTheRightOne() throws Exception {
    course.write("suite/suite.toml", "reference = 'echo P1 2 1 0 1 >a.pbm'\nwrites = '*.pbm'");
    course.team("team-a", "echo P1 3 1 0 1 $(grep -c 2 \"$1\") >a.pbm");
    course.grade();
    for (String page : List.of("index.html#/team/team-a/case/easy", "feedback/team-a.html")) {
      openFile(page);
      browser.see(".actual", "a.pbm: 3 by 1 pixels");
      assertEquals(
          List.of(3L, 2L),
          browser.driver.executeScript(
              "return Promise.all([...document.images].slice(0, 2)"
                  + ".map((each) => each.decode().then(() => each.naturalWidth)))"));
      browser.assertLegible();
    }
  }

  @Test
  void keysDecideUndoAndReuseAndARestartLosesNothing() throws Exception {
    course.grade();
    try (Served review = new Served(course)) {
      browser.driver.get(review.address().toString());
      browser.see(".questions", "2 questions, 2 held teams");
      browser.press("p", "0.5", Keys.TAB, "Only one digit", Keys.ENTER);
      browser.see(".question h2", "team-b");
      assertEquals(List.of("3/3", "2.5/3", "held"), marks());
      browser.assertLegible();

      browser.press("1");
      browser.see("h2", "Nothing waits");
      assertEquals(List.of("3/3", "2.5/3", "2.5/3"), marks());
      browser.press("u");
      browser.see(".question h2", "team-b");
      assertEquals(List.of("3/3", "2.5/3", "held"), marks());
    }
    browser.see("#status", "does not answer");
    try (Served again = new Served(course)) {
      browser.driver.get(again.address().toString());
      browser.see(".questions", "1 question, 1 held team");
      browser.press("r");
      browser.see("h2", "Nothing waits");
      browser.assertLegible();
      assertEquals(List.of("3/3", "2.5/3", "3/3"), marks());
    }
  }

  @Test
  void oneDecisionCoversEveryTeamAndIsChangedForAllAtOnce() throws Exception {
    course.grade();
    try (Served review = new Served(course)) {
      browser.driver.get(review.address().toString());
      browser.press("a", "p", "1", Keys.ENTER);
      browser.see("h2", "Nothing waits");
      assertEquals(List.of("3/3", "2/3", "2/3"), marks());

      browser.driver.findElement(By.linkText("Decisions")).click();
      browser.see("h2", "Decisions");
      browser.assertLegible();
      browser.press(Keys.TAB, Keys.TAB, "0.25", Keys.ENTER);
      browser.see("#status", "Changed");
      assertEquals(List.of("3/3", "2.75/3", "2.75/3"), marks());
    }
  }

  @Test
  void aLineIsMarkedAsNoiseOnceItsEffectHasBeenSeen() throws Exception {
    course.flags.putAll(Map.of("compare", "meaning", "scoring", "cases"));
    course.team("team-a", "grep -q 22 \"$1\" && echo 'error log (7)'\n" + Course.HONEST);
    course.grade();
    try (Served review = new Served(course)) {
      browser.driver.get(review.address() + "#/team/team-a/case/hard");
      browser.press("l", Keys.TAB, Keys.TAB, Keys.ENTER);
      browser.see("dialog", "1 verdict would change");
      browser.assertLegible();
      assertFalse(course.root.resolve("suite/suite.toml").toFile().exists());
      browser.press(Keys.ENTER);
      browser.see(".verdict", "pass");
    }
    assertEquals(
        "[wording.team-a]\nignore = [\"^\\\\s*error log \\\\([0-9]+\\\\)\"]\n",
        course.read("suite/suite.toml"));
    assertEquals("3/3", Course.of(course.grade(), "team-a").marks());
  }

  @Test
  void theFileGivesLinesThatDecideWhenTheyAreCopied() throws Exception {
    course.grade();
    openFile("index.html");
    browser.press("a", "p", "1", Keys.ENTER);
    course.write("out/overrides.toml", (String) browser.texts(".deciding pre").get(0));
    course.grade();
    assertEquals(List.of("3/3", "2/3", "2/3"), marks());
  }

  @Test
  void outputStaysTextAndBackKeepsThePlace() throws Exception {
    course.team(MARKUP, "grep -q 22 \"$1\" && echo '23 <img src=x>' && exit\n" + Course.HONEST);
    course.grade();
    openFile("index.html#/grid");
    assertEquals(List.of("hard", "harder", "easy"), browser.texts("th.upright"));
    browser.press(Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT, Keys.ENTER);
    browser.see("h2", MARKUP);
    assertEquals(List.of("23", "22"), browser.texts("mark"));
    assertTrue(browser.texts(".program").toString().contains("</script><b>input</b>"));
    assertEquals(List.of(), browser.texts("img"));

    browser.driver.navigate().back();
    browser.see("h2", "All cases");
    browser.press(Keys.ARROW_DOWN, Keys.ENTER);
    browser.see("h2", "honest");
    assertEquals(List.of("22"), browser.texts(".expected pre"), "a pass has the right answer too");
  }

  @Test
  void everyViewIsLegibleOnALaptopAndOnAPhone() throws Exception {
    String finding = Course.of(course.grade(), "team-a").findings().get(0).id();
    List<String> views =
        List.of(
            "queue",
            "class",
            "grid",
            "decisions",
            "team/team-a",
            "team/team-a/case/hard",
            "team/team-a/finding/" + finding,
            "finding/" + finding,
            "case/hard");
    for (int[] size : new int[][] {{1280, 720}, {390, 844}}) {
      browser.resize(size[0], size[1]);
      for (String view : views) {
        openFile("index.html#/" + view);
        browser.driver.navigate().refresh();
        assertEquals(List.of(), browser.texts(".problem"), view);
        browser.assertLegible();
      }
      openFile("feedback/team-a.html");
      browser.assertLegible();
    }
  }
}
