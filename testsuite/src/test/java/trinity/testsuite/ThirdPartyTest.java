package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The jar's notice of third-party software, against what the jar really holds. */
class ThirdPartyTest {
  private static final String PAGE_LIBRARIES = "trinity/explorer/page/libraries/";

  private static ZipFile jar;
  private static String notice;

  @BeforeAll
  static void openTheJar() throws Exception {
    jar = new ZipFile(Jar.built().toFile());
    ZipEntry entry = jar.getEntry("META-INF/THIRD-PARTY.txt");
    notice = new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
  }

  @AfterAll
  static void closeTheJar() throws IOException {
    jar.close();
  }

  @Test
  void noticeNamesExactlyWhatIsBundled() {
    Set<String> bundled = new TreeSet<>();
    for (String file : files()) {
      if (file.startsWith(PAGE_LIBRARIES)) {
        bundled.add(file.substring(PAGE_LIBRARIES.length()).split("/")[0]);
      } else if (file.endsWith(".class") && !file.startsWith("trinity/")) {
        bundled.add(artifactThatHolds(file));
      }
    }
    Set<String> named = new TreeSet<>();
    inNotice("Artifacts: (.*)").forEach(list -> named.addAll(List.of(list.split(", "))));
    assertEquals(bundled, named);
  }

  @Test
  void everyLibraryHasItsLicenceText() {
    for (String path : inNotice("(licenses/\\S+)")) {
      assertNotNull(jar.getEntry("META-INF/" + path), path);
    }
    for (String entry : inNotice("(Artifacts: .*\n.*)")) {
      boolean sharesAText = entry.contains("The text ");
      for (String artifact : entry.lines().findFirst().orElseThrow().split(": ")[1].split(", ")) {
        String own = "META-INF/licenses/" + artifact + "/LICENSE";
        assertTrue(sharesAText || files().stream().anyMatch(file -> file.startsWith(own)), own);
      }
    }
  }

  @Test
  void noLibrarysLicencePassesForTrinitys() {
    assertFalse(
        files().stream().anyMatch(file -> file.matches("META-INF/[^/]*(LICENSE|NOTICE)[^/]*")));
  }

  /** A class on the tests' own path lies in {@code …/ARTIFACT/VERSION/NAME.jar}. */
  private static String artifactThatHolds(String classFile) {
    String[] path = ClassLoader.getSystemResource(classFile).getPath().split("!/")[0].split("/");
    return path[path.length - 3];
  }

  private static List<String> files() {
    return jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
  }

  private static List<String> inNotice(String pattern) {
    return Pattern.compile(pattern).matcher(notice).results().map(found -> found.group(1)).toList();
  }
}
