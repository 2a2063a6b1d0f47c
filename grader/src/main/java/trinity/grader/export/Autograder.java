package trinity.grader.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import trinity.core.text.Text;
import trinity.generator.suite.SuiteFiles;
import trinity.grader.host.HostLanguage;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.io.TextFiles;
import trinity.grader.suite.Case;
import trinity.grader.suite.CaseFiles;
import trinity.grader.suite.Recipes;
import trinity.grader.suite.Suite;
import trinity.grader.suite.SuiteFile;
import trinity.toolkit.LanguageFile;

/** Writes a Gradescope autograder: a zip of two scripts, the suite, and the toolkit's own jar. */
public final class Autograder {
  private static final int SCRIPT = UnixStat.FILE_FLAG | 0755;
  private static final int PLAIN = UnixStat.FILE_FLAG | 0644;

  /** Gradescope's 768 MB must hold the grader too. */
  private static final Map<String, String> DEFAULTS =
      Map.of("memory", "512 MiB", "build-memory", "576 MiB");

  private static final List<String> BASE_PACKAGES =
      List.of("openjdk-17-jdk-headless", "make", "python3");

  /** The Ubuntu package for each tool that a command may name, beside those of host languages. */
  private static final Map<String, String> PACKAGES =
      Map.of(
          "rustc|cargo", "cargo",
          "node|nodejs", "nodejs");

  /** A tool's name as a word, alone or in the system's folder: {@code ./flex} is a team's own. */
  private static final String MENTION = "(?<![\\w./-])(?:/usr/bin/)?(?:%s)(?![\\w./])";

  private static final Text FAILED =
      Text.of("The autograder failed. Please tell the course staff.");

  private final Suite suite;
  private final ZipArchiveOutputStream zip;

  private Autograder(Suite suite, ZipArchiveOutputStream zip) {
    this.suite = suite;
    this.zip = zip;
  }

  /**
   * Writes the zip, and gives the number of its cases.
   *
   * @param deadlineSeconds when to stop grading, and report what there is
   */
  public static int write(Suite suite, long deadlineSeconds, Path file, Consumer<String> warnings) {
    check(suite, warnings);
    List<Case> cases = suite.cases(warnings);
    Path jar = runningJar();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      Autograder autograder = new Autograder(suite, zip);
      autograder.addScript(
          "setup.sh",
          Map.of(
              "@PACKAGES@",
              String.join(" ", autograder.packages()),
              "@BASE_PACKAGES@",
              String.join(" ", BASE_PACKAGES)));
      autograder.addScript(
          "run_autograder",
          Map.of(
              "@DEADLINE@",
              Long.toString(deadlineSeconds),
              "@FAILED@",
              Json.writeCompactly(FAILED.in(suite.settings().locale()))));
      autograder.add("trinity.jar", PLAIN, Files.readAllBytes(jar));
      autograder.addSuite(cases);
    } catch (IOException e) {
      throw new GradingException("read", jar, e);
    }
    TextFiles.write(Folders.real(file), bytes.toByteArray());
    return cases.size();
  }

  private static void check(Suite suite, Consumer<String> warnings) {
    Recipes recipes = suite.recipes();
    recipes.warnOfMissingPlaceholders(warnings);
    if (recipes.nameSubmissions()) {
      warnings.accept(
          "Gradescope does not name submissions, so use [detect] in place of [submissions]");
    }
    if (!suite.settings().toolchains().isEmpty()) {
      warnings.accept("the autograder leaves out `toolchains`, so name `packages` in their place");
    }
  }

  private static Path runningJar() {
    try {
      Path source =
          Path.of(Autograder.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!Files.isRegularFile(source)) {
        throw new GradingException(
            "an autograder ships trinity.jar, so export with `trinity` itself");
      }
      return source;
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the JVM names its class path by URIs", e);
    }
  }

  private Set<String> packages() {
    Set<String> packages = new TreeSet<>(BASE_PACKAGES);
    packages.addAll(suite.settings().packages());
    if (suite.recipes().leaveCommandsToFind()) {
      HostLanguage.all().forEach(host -> packages.addAll(host.usualPackages()));
    }
    Map<String, String> byTool = new HashMap<>(PACKAGES);
    HostLanguage.all().forEach(host -> byTool.putAll(host.packages()));
    for (Recipes.Recipe recipe : suite.recipes().all()) {
      String words = recipe.command() + " " + recipe.build();
      byTool.forEach(
          (tools, name) -> {
            if (Pattern.compile(MENTION.formatted(tools)).matcher(words).find()) {
              packages.add(name);
            }
          });
    }
    if (packages.contains("flex")) {
      // For -lfl. The package only recommends it, and setup.sh leaves out what is recommended.
      packages.add("libfl-dev");
    }
    return packages;
  }

  /** With each case's files side by side, since the originals may lie outside the suite. */
  private void addSuite(List<Case> cases) throws IOException {
    addToSuite(SuiteFile.NAME, suite.file().toToml(DEFAULTS, cases));
    if (suite.settings().language() instanceof LanguageFile own) {
      addToSuite(SuiteFiles.LANGUAGE_FILE, own.source().text());
    }
    // Also the programs that are left out, which a pattern in the settings may name.
    for (CaseFiles files : suite.files()) {
      addToSuite(files.path(), TextFiles.read(files.program()));
      if (files.input() != null) {
        addToSuite(files.name() + ".in", TextFiles.read(files.input()));
      }
    }
    for (Case test : cases) {
      String stem = test.name() + "." + suite.settings().stage();
      addToSuite(stem + ".out", test.expectation().golden());
      for (Map.Entry<String, byte[]> file : test.written().contents().entrySet()) {
        add("suite/" + stem + ".files/" + file.getKey(), PLAIN, file.getValue());
      }
    }
  }

  private void addToSuite(String name, String text) throws IOException {
    add("suite/" + name, PLAIN, text.getBytes(UTF_8));
  }

  private void addScript(String name, Map<String, String> holes) throws IOException {
    String text = TextFiles.resource(Autograder.class, name);
    for (Map.Entry<String, String> hole : holes.entrySet()) {
      text = text.replace(hole.getKey(), hole.getValue());
    }
    add(name, SCRIPT, text.getBytes(UTF_8));
  }

  private void add(String name, int mode, byte[] content) throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setUnixMode(mode);
    zip.putArchiveEntry(entry);
    zip.write(content);
    zip.closeArchiveEntry();
  }
}
