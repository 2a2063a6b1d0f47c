package trinity.grader.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Course.HONEST;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.verdict.Verdict;

/** Each attempt is also made without the sandbox, to show that it is the sandbox that stops it. */
class SandboxTest {
  private Course course;

  @BeforeEach
  void oneCase(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.write("suite/one.out", "1\n");
    course.write("home/notes.txt", "1\n");
    course.environment.put("HOME", course.root.resolve("home").toString());
    course.team("honest", HONEST);
  }

  private Results gradeInSandbox() throws Exception {
    course.flags.put("sandbox", "auto");
    Results results = course.grade();
    Course.require(results.sandboxed(), "a working bubblewrap: " + course.warnings);
    assertTrue(Course.of(results, "honest").passedAll());
    return results;
  }

  private Results gradeInTheOpen() throws Exception {
    course.flags.put("sandbox", "off");
    return course.grade();
  }

  private void putOnPath(String folder) {
    course.environment.merge(
        "PATH", course.root.resolve(folder).toString(), (path, first) -> first + ":" + path);
  }

  private void tool(String name, String script) throws IOException {
    Folders.unlock(course.write(name, "#!/bin/sh\n" + script));
  }

  private void assertOnlyTheHonestPass() throws Exception {
    Course.verdicts(gradeInSandbox())
        .forEach(
            (team, verdict) -> assertEquals(team.equals("honest"), verdict.equals("pass"), team));
    assertTrue(gradeInTheOpen().passedAll());
  }

  @Test
  void answersOtherTeamsAndTheHomeFolderCannotBeRead() throws Exception {
    course.team("golden", "cat '" + course.root + "/suite/one.out'");
    course.team("copier", ". '" + course.root + "/class/honest/run.sh'");
    course.team("home", "cat '" + course.root + "/home/notes.txt'");
    assertOnlyTheHonestPass();
  }

  @Test
  void theyStayHiddenInsideAFolderThatIsShown() throws Exception {
    course.write("out/earlier.txt", "1\n");
    course.write("suite/suite.toml", "toolchains = ['..']");
    course.team("golden", "cat '" + course.root + "/suite/one.out'");
    course.team("copier", ". '" + course.root + "/class/honest/run.sh'");
    course.team("home", "cat '" + course.root + "/home/notes.txt'");
    course.team("reports", "cat '" + course.root + "/out/earlier.txt'");
    assertOnlyTheHonestPass();
  }

  @Test
  void anotherTeamsFileStaysHiddenInsideAFolderThatIsShown() throws Exception {
    course.write("class/rival.zip", "1\n");
    course.write("suite/suite.toml", "toolchains = ['..']");
    course.team("copier", "cat '" + course.root + "/class/rival.zip'");
    assertEquals("wrong", Course.verdicts(gradeInSandbox()).get("copier"));
    assertEquals("pass", Course.verdicts(gradeInTheOpen()).get("copier"));
  }

  @Test
  void theJavaOfJavaHomeWorksThoughItIsNotOnThePath() throws Exception {
    tool("home/jdk/bin/java", "cat \"${0%/*}/../lib/answer\"");
    course.write("home/jdk/lib/answer", "1\n");
    course.environment.put("JAVA_HOME", course.root.resolve("home/jdk").toString());
    course.team("java", "\"$JAVA_HOME/bin/java\"");
    assertTrue(gradeInSandbox().passedAll());
  }

  @Test
  void aFolderOnThePathDoesNotOpenItsNeighbours() throws Exception {
    tool("home/bin/tool", "");
    tool("home/course/bin/tool", "");
    course.write("home/course/solution.txt", "1\n");
    List.of("home", "home/bin", "home/course/bin").forEach(this::putOnPath);
    course.team("home", "cat '" + course.root + "/home/notes.txt'");
    course.team("solution", "cat '" + course.root + "/home/course/solution.txt'");
    assertOnlyTheHonestPass();
  }

  @Test
  void toolchainsInTheHomeFolderWork() throws Exception {
    tool("home/.lang/bin/lang", "cat \"${0%/*}/../lib/answer\"");
    course.write("home/.lang/lib/answer", "1\n");
    tool("home/.env/shims/shim", "cat \"${0%/*}/../versions/answer\"");
    course.write("home/.env/versions/answer", "1\n");
    tool("home/far/bin/linked", "echo 1");
    Files.createSymbolicLink(
        course.root.resolve("home/.lang/bin/linked"), course.root.resolve("home/far/bin/linked"));
    course.write("home/named/answer", "1\n");
    course.write("suite/suite.toml", "toolchains = ['../home/named']");
    List.of("home/.lang/bin", "home/.env/shims").forEach(this::putOnPath);
    for (String name : List.of("lang", "shim", "linked")) {
      course.team(name, name);
    }
    course.team("named", "cat '" + course.root + "/home/named/answer'");
    Results results = gradeInSandbox();
    assertTrue(results.passedAll(), Course.verdicts(results).toString());
  }

  @Test
  void theUsualDevicesWorkAndTheRestOfTheSystemIsShut() throws Exception {
    course.team(
        "devices",
        """
        set -e
        for device in zero random urandom; do head -c 1 /dev/$device >/dev/null; done
        touch /dev/shm/a /tmp/b; cat /dev/stdin; echo >/dev/stderr; test -r /etc/passwd
        if test -e /etc/shadow || touch /c || touch /dev/c || touch /etc/c; then exit; fi
        echo 1 >/dev/stdout
        """);
    Results results = gradeInSandbox();
    assertTrue(results.passedAll(), results.submissions().toString());
  }

  @Test
  void neitherBuildsNorRunsWriteOutsideTheirCopy() throws Exception {
    Path tools = course.write("tools/keep", "").getParent();
    course.write("suite/suite.toml", "toolchains = ['../tools']");
    course.flags.put(
        "build", "touch '%s/by-build' '%s/by-build'; touch own".formatted(tools, course.root));
    course.team(
        "writer", "touch '%s/by-run' '%s/by-run'; rm own && echo 1".formatted(tools, course.root));
    List<Path> traces =
        List.of(
            tools.resolve("by-build"),
            tools.resolve("by-run"),
            course.root.resolve("by-build"),
            course.root.resolve("by-run"));
    assertTrue(gradeInSandbox().passedAll());
    assertTrue(traces.stream().noneMatch(Files::exists));
    gradeInTheOpen();
    assertTrue(traces.stream().allMatch(Files::exists));
  }

  @Test
  void aCommandThatReplacesItsShellStillHearsSignals() throws Exception {
    course.flags.put("command", "exec sh run.sh {}");
    course.team("signalled", "kill -s ABRT $$; echo 1");
    assertEquals(Verdict.CRASH, Course.of(gradeInSandbox(), "signalled").cases().get(0).verdict());
  }

  @Test
  void neitherBuildsNorRunsReachALoopbackServer() throws Exception {
    Course.requireTool("bash");
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
      String call = "bash -c ': >/dev/tcp/127.0.0.1/" + server.getLocalPort() + "'";
      course.write("suite/suite.toml", "[submissions.builder]\nbuild = \"" + call + "\"");
      course.team("builder", HONEST);
      course.team("caller", call + " && echo 1");
      assertOnlyTheHonestPass();
    }
  }

  @Test
  void withoutBubblewrapGradingWarnsOnceUnlessASandboxIsRequired() throws Exception {
    course.environment.put("PATH", course.root.resolve("empty").toString());
    course.flags.put("command", "/bin/sh run.sh {}");
    course.team("second", HONEST);
    Results results = course.grade();
    assertTrue(results.passedAll());
    assertFalse(results.sandboxed());
    assertEquals(1, course.warnings.size());
    assertTrue(
        course.warnings.get(0).startsWith("no sandbox, since bubblewrap (`bwrap`) is not on PATH"));

    course.flags.put("sandbox", "require");
    assertEquals(
        "a sandbox is required, but bubblewrap (`bwrap`) is not on PATH. On Linux, install the"
            + " package `bubblewrap`",
        assertThrows(GradingException.class, course::grade).getMessage());
  }

  @Test
  void aBubblewrapThatIsRefusedCountsAsNone() throws Exception {
    tool("refusing/bwrap", "echo 'bwrap: no permission to make a namespace' >&2; exit 1");
    putOnPath("refusing");
    assertEquals(Map.of("honest", "pass"), Course.verdicts(course.grade()));
    assertTrue(course.warnings.get(0).contains("(bwrap: no permission to make a namespace)"));
    assertTrue(course.warnings.get(0).contains("`sudo sysctl "), course.warnings.get(0));
  }
}
