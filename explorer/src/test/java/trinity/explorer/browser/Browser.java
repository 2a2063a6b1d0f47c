package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium and the things that a lecturer does in it. */
final class Browser implements AutoCloseable {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final String MIRROR = "document.querySelector('.CodeMirror').CodeMirror";

  private final ChromeDriver driver;

  /** Skips the test where there is no browser, unless tools are required. */
  Browser() {
    File chromedriver = find("chromedriver");
    ChromeOptions options =
        new ChromeOptions().setBinary(find("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        ("--headless --force-prefers-reduced-motion --disable-background-networking"
                + " --disable-component-update --disable-sync --no-first-run")
            .split(" "));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  void downloadTo(Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  private static File find(String... names) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      assertNull(System.getenv("TRINITY_REQUIRE_TOOLS"), names[0] + " is required");
      String reason = "Skipping the explorer's browser tests: " + names[0] + " is not on the PATH";
      System.err.println(reason);
      abort(reason);
    }
    return found.orElseThrow().toFile();
  }

  /** Opens a page as if for the first time. */
  void open(URI address) {
    script("try { sessionStorage.clear(); localStorage.clear(); } catch {}");
    driver.get(address.toString());
    awaitReady();
  }

  void reload() {
    driver.navigate().refresh();
    awaitReady();
  }

  void awaitReady() {
    await("ready", () -> script("return document.body.dataset.state"));
  }

  static void await(Object expected, Supplier<Object> actual) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!Objects.equals(expected, actual.get()) && Instant.now().isBefore(end)) {
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
    assertEquals(expected, actual.get());
  }

  /** Chooses a program in the menu. */
  void choose(String name) {
    withText("#programs option", name).click();
    awaitReady();
  }

  /** Starts a program in a language, as if it were pasted. */
  void write(String extension, String text) {
    choose("untitled" + extension);
    paste(text);
    awaitReady();
  }

  void paste(String text) {
    script(MIRROR + ".setValue(arguments[0])", text);
  }

  String source() {
    return (String) script("return " + MIRROR + ".getValue()");
  }

  /** Puts the cursor where {@code context} first stands in the source. */
  void putCursor(String context) {
    script(
        "const m = " + MIRROR + "; m.focus(); m.setCursor(m.posFromIndex(arguments[0]))",
        source().indexOf(context));
  }

  int cursor() {
    return number("const m = " + MIRROR + "; return m.indexFromPos(m.getCursor())");
  }

  /** Takes its title, in lower case. */
  void openPane(String title) {
    int index =
        texts("#tabs button").stream()
            .map(tab -> tab.toLowerCase(Locale.ROOT))
            .toList()
            .indexOf(title);
    click("#tabs button:nth-child(" + (index + 1) + ")");
  }

  void openView(String pane, String view) {
    openPane(pane);
    withText(".views button", view).click();
  }

  /** Whether all of an element can be seen without scrolling it. */
  boolean fits(String selector) {
    return (Boolean)
        script(
            "const box = document.querySelector(arguments[0]);"
                + "return box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth",
            selector);
  }

  /** Whether the first match of a selector lies wholly inside that of another. */
  boolean isInside(String inner, String outer) {
    return (Boolean)
        script(
            """
            const [a, b] = [...arguments].map((s) => document.querySelector(s).getBoundingClientRect());
            return a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
            """,
            inner,
            outer);
  }

  String value(String selector) {
    return (String) script("return document.querySelector(arguments[0]).value", selector);
  }

  void click(String selector) {
    driver.findElement(By.cssSelector(selector)).click();
  }

  void pointAt(WebElement element) {
    script("arguments[0].scrollIntoView({block: 'nearest'})", element);
    new Actions(driver).moveToElement(element, 0, 0).perform();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void pressWith(CharSequence modifier, String key) {
    new Actions(driver).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
  }

  /** The first match of a selector whose text starts with {@code start}. */
  WebElement withText(String selector, String start) {
    Object found =
        script(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".find((match) => match.textContent.startsWith(arguments[1]))",
            selector,
            start);
    return (WebElement) Objects.requireNonNull(found, () -> start + " in " + texts(selector));
  }

  List<String> texts(String selector) {
    Object texts =
        script(
            "return [...document.querySelectorAll(arguments[0])].map((match) => match.textContent)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  /** The text of all matches together, as a mark in the editor is made of many pieces. */
  String text(String selector) {
    return String.join("", texts(selector));
  }

  boolean shows(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().anyMatch(WebElement::isDisplayed);
  }

  int number(String code) {
    return ((Number) script(code)).intValue();
  }

  Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** What the page has logged since the last call: exceptions, and what its policy refused. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
