package trinity.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Course.HONEST;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import trinity.grader.Course;

/** The pages, in a real browser. */
@Tag("slow")
class ClassPageTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='run'\"> #1 & 100%";

  @Test
  void aClickShowsTheProgramItsInputAndTheFirstDifference(@TempDir Path folder) throws Exception {
    Course course = new Course(folder);
    course.printing("easy", 1);
    course.printing("hard", 22);
    course.write("suite/hard.in", "</template></script><b>input</b>\n");
    course.team(MARKUP, "grep -q 22 \"$1\" && echo '23 <img src=x>' || echo 1");
    course.team("honest", HONEST);
    course.grade();
    WebDriver browser = browser();
    try {
      browser.get(course.root.resolve("out/index.html").toUri().toString());
      assertEquals(List.of("hard", "easy"), texts(browser, "th.case"));
      assertEquals(List.of(MARKUP, "honest"), texts(browser, "tbody th"));

      browser.findElement(By.cssSelector("button.wrong")).click();
      assertEquals(List.of("22", "23"), texts(browser, "aside mark"));
      String details = browser.findElement(By.id("details")).getText();
      assertTrue(details.contains("program print 22; end;"), details);
      assertTrue(details.contains("</template></script><b>input</b>"), details);
      assertEquals(List.of(), browser.findElements(By.tagName("img")));

      browser.switchTo().activeElement().sendKeys(Keys.ARROW_DOWN);
      assertEquals(List.of("honest"), texts(browser, "aside b"));

      browser.findElement(By.cssSelector("td.score button")).click();
      assertEquals(List.of("Failures, by cause"), texts(browser, "aside h3"));
      browser.findElement(By.cssSelector("aside li button")).click();
      assertEquals(List.of("22", "23"), texts(browser, "aside mark"));
      browser.findElement(By.id("overview")).click();
      assertEquals(List.of(), texts(browser, "aside mark"));

      browser.findElement(By.cssSelector("tbody a")).click();
      assertEquals(List.of(MARKUP), texts(browser, "h1"));
      assertEquals(List.of("22", "23"), texts(browser, "details[open] mark"));
    } finally {
      browser.quit();
    }
  }

  private static List<String> texts(WebDriver browser, String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static WebDriver browser() {
    ChromeOptions options = new ChromeOptions().setBinary(Course.requireTool("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1300,900");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's own sandbox refuses to start as root.
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Course.requireTool("chromedriver").toFile())
            .build(),
        options);
  }
}
