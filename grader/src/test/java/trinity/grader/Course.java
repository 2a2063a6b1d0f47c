package trinity.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.text.MessageLocale;
import trinity.grader.io.Folders;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.ReportFolder;
import trinity.grader.run.Machine;
import trinity.grader.suite.Suite;
import trinity.grader.unpack.Roster;

/** A suite, a class and their reports in one temporary folder. Teams write in {@code sh}. */
public final class Course implements Listener {
  /** A whole compiler, for programs of the form {@code program print 42; end;}. */
  public static final String HONEST = "read -r _ _ value _ <\"$1\"; echo \"${value%;}\"\n";

  /** One that is right for the program that prints 1, and for no other. */
  public static final String RIGHT_FOR_ONE = "grep -q 'print 1;' \"$1\" && echo 1 || echo 0\n";

  public final Path root;
  public final Map<String, String> flags =
      new HashMap<>(Map.of("stage", "run", "format", "course", "command", "sh run.sh {}"));
  public final Map<String, String> environment = new HashMap<>(System.getenv());
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  public int jobs = 2;
  public Duration deadline;
  public String user;
  public int reused;
  public boolean trial;
  public Part part = Part.WHOLE;
  public MessageLocale console = MessageLocale.ENGLISH;

  public Course(Path root) throws IOException {
    this.root = root.toRealPath();
    environment.put("TMPDIR", Files.createDirectories(this.root.resolve("tmp")).toString());
  }

  /** Skips the test, or fails it where every tool is promised. */
  public static void require(boolean isPresent, String tool) {
    if ("1".equals(System.getenv("TRINITY_REQUIRE_TOOLS"))) {
      assertTrue(isPresent, "needs " + tool);
    } else if (!isPresent) {
      System.err.println("Skipping a test that needs " + tool);
    }
    assumeTrue(isPresent, "needs " + tool);
  }

  public static Path requireTool(String name) {
    Path found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(null);
    require(found != null, name);
    return found;
  }

  public static Path namedPipe(Path path) throws IOException, InterruptedException {
    assertEquals(0, new ProcessBuilder("mkfifo", path.toString()).start().waitFor());
    return path;
  }

  public Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  public String read(String name) throws IOException {
    return Files.readString(root.resolve(name));
  }

  /** Adds a case whose program prints a value. */
  public void printing(String name, Object value) throws IOException {
    write("suite/" + name + ".ty", "program print " + value + "; end;\n");
  }

  public void team(String name, String script) throws IOException {
    write("class/" + name + "/run.sh", script);
  }

  public Suite suite() {
    return new Suite(root.resolve("suite"), flags);
  }

  public Results grade() throws IOException, InterruptedException {
    return grade(Folders.list(root.resolve("class")), root.resolve("out"));
  }

  public Results grade(List<Path> submissions, Path out) throws InterruptedException {
    Plan plan =
        new Plan(
            suite(),
            Roster.of(submissions, this::warn),
            new ReportFolder(out),
            new ReportFolder(out),
            jobs,
            null,
            false,
            trial,
            part,
            deadline,
            user,
            List.of(),
            null,
            console);
    Grader.Graded graded = new Grader(plan, new Machine(environment), this).grade();
    reused = graded.reused();
    return graded.results();
  }

  /** Each team's verdicts, as in {@code pass wrong}. */
  public static Map<String, String> verdicts(Results results) {
    return results.submissions().stream()
        .collect(
            Collectors.toMap(
                SubmissionResult::name,
                team ->
                    team.cases().stream()
                        .map(result -> result.verdict().toString())
                        .collect(Collectors.joining(" "))));
  }

  public static SubmissionResult of(Results results, String team) {
    return results.submissions().stream()
        .filter(each -> each.name().equals(team))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void progress(int casesDone, int cases, int submissionsDone, int submissions) {}
}
