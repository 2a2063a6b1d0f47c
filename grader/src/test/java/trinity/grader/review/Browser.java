package trinity.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import trinity.grader.Course;

/** A headless Chromium that is used by its keyboard. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String AXE =
      """
      return axe.run().then(({ violations }) =>
        violations.map(({ id, nodes }) => id + ": " + nodes[0].html));
      """;

  final ChromeDriver driver;

  Browser() {
    ChromeOptions options = new ChromeOptions().setBinary(Course.requireTool("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-background-networking",
        "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's own sandbox refuses to start as root.
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Course.requireTool("chromedriver").toFile())
                .build(),
            options);
    resize(1280, 720);
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  List<?> texts(String selector) {
    return (List<?>)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)",
            selector);
  }

  /** Waits until some element that the selector finds has the text. */
  void see(String selector, String text) throws InterruptedException {
    Instant end = Instant.now().plus(PATIENCE);
    while (!texts(selector).toString().contains(text)) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("no `" + text + "` in " + selector + " of " + texts("body > *"));
      }
      Thread.sleep(50);
    }
  }

  /** Axe-core finds no fault, and the page is no wider than the window. */
  void assertLegible() throws IOException {
    try (InputStream axe = getClass().getResourceAsStream("/axe.min.js")) {
      driver.executeScript(new String(axe.readAllBytes(), UTF_8));
    }
    assertEquals(List.of(), driver.executeScript(AXE), driver.getCurrentUrl());
    assertEquals(
        false,
        driver.executeScript("return document.documentElement.scrollWidth > innerWidth"),
        driver.getCurrentUrl());
  }

  @Override
  public void close() {
    driver.quit();
  }
}
