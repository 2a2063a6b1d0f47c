package trinity.grader;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.grader.Course.HONEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.text.MessageLocale;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.marks.Results;
import trinity.grader.report.Summary;

/** Whole runs: every kind of submission, and runs that follow one another. */
class GraderTest {
  private Course course;

  @BeforeEach
  void twoCases(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.printing("two", 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void everyKindOfSubmissionGetsItsVerdictInOneRun(String sandbox) throws Exception {
    course.flags.putAll(
        Map.of("command", "./run.sh {}", "sandbox", sandbox, "timeout", "4", "max-output", "1"));
    course.write(
        "suite/suite.toml",
        """
        [submissions.built]
        build = "cp source.txt run.sh"
        [submissions.unbuildable]
        build = "echo 'Lexer.hs:3: parse error' >&2; exit 2"
        """);
    Path teams = course.root.resolve("class");
    course.team("honest", HONEST);
    course.write("class/built/source.txt", HONEST);
    String windows =
        "#!/bin/sh\r\nread -r _ _ v _ <\"$1\"\r\nprintf '\\357\\273\\277%s \\r\\n\\r\\n' \"${v%;}\"\r\n";
    byte[] untidy =
        Packing.zip(
            "final v2/run.sh", windows, "__MACOSX/final v2/._run.sh", "x", "report.pdf", "x");
    Packing.save(teams.resolve("untidy.zip"), untidy);
    Packing.save(teams.resolve("tarred.tar.gz"), Packing.tarGz("project/run.sh", HONEST));
    Packing.save(teams.resolve("Team M_12_assignsubmission_file_/work.zip"), untidy);
    Packing.save(teams.resolve("corrupt.zip"), Arrays.copyOf(untidy, untidy.length / 2));
    course.team("wrong", Course.RIGHT_FOR_ONE);
    course.team("garbled", "printf '\\377\\303\\000'");
    course.team("crashing", HONEST + "kill -s SEGV $$");
    course.team("hanging", "grep -q 2 \"$1\" && sleep 600; echo 1");
    course.team("forking", "for i in 1 2 3; do sleep 600 & done\n" + HONEST);
    course.team("flooding", HONEST + "while :; do printf '%999s\\n' ''; done");
    course.team("unbuildable", HONEST);
    course.write("class/misnamed/main.sh", HONEST);
    String originals = new Fingerprint().addFolder(teams).finish();

    Results results = course.grade();

    assertEquals(
        Map.ofEntries(
            entry("honest", "pass pass"),
            entry("built", "pass pass"),
            entry("untidy", "pass pass"),
            entry("tarred", "pass pass"),
            entry("Team M_12_assignsubmission_file_", "pass pass"),
            entry("corrupt", "build-failed build-failed"),
            entry("wrong", "pass wrong"),
            entry("garbled", "wrong wrong"),
            entry("crashing", "crash crash"),
            entry("hanging", "pass timeout"),
            entry("forking", "pass pass"),
            entry("flooding", "flood flood"),
            entry("unbuildable", "build-failed build-failed"),
            entry("misnamed", "build-failed build-failed")),
        Course.verdicts(results));
    assertEquals("1/2", Course.of(results, "hanging").marks());
    assertEquals("Lexer.hs:3: parse error", Course.of(results, "unbuildable").log());
    assertEquals(originals, new Fingerprint().addFolder(teams).finish());
    assertEquals(List.of(), Folders.list(course.root.resolve("tmp")));
  }

  @Test
  void aCommandThatCannotStartIsReportedOnceAndIsNoRejection() throws Exception {
    course.write("suite/bad.ty", "program @");
    course.flags.putAll(Map.of("command", "pyhton3 lexer.py {}", "compare", "verdict"));
    course.team("team-a", "");
    course.team("team-b", "");
    Results results = course.grade();
    assertEquals("build-failed build-failed build-failed", Course.verdicts(results).get("team-a"));
    List<String> mentions =
        Summary.of(results, MessageLocale.ENGLISH)
            .lines()
            .filter(line -> line.contains("pyhton3"))
            .toList();
    assertEquals(1, mentions.size());
    assertTrue(
        mentions.get(0).startsWith("team-a, team-b: the command cannot start: "), mentions.get(0));
    course.grade();
    assertEquals(0, course.reused, "the tool may have been installed since");
  }

  @Test
  void aSubmissionIsBuiltOnceAndEveryCaseStartsFromThatBuild() throws Exception {
    Path builds = course.root.resolve("builds");
    course.printing("three", 3);
    course.jobs = 1;
    course.flags.put("sandbox", "off");
    course.environment.put("HOME", course.root.resolve("no-libraries").toString());
    course.flags.put(
        "build", "echo >>'" + builds + "'; mkdir made; echo a >made/kept; echo a >edited");
    course.team(
        "messy",
        """
        [ "$(cat made/kept edited | tr -d '\\n')" = aa ] && [ ! -e litter ] || exit
        [ "$(ls -A "$HOME")" = "" ] && [ "$(ls "$(dirname "$1")" | wc -l)" -eq 1 ] || exit
        touch -r edited litter; echo b >edited; touch -r litter edited
        rm -r made; ln -s . made; mkdir locked; chmod 0 locked; touch "$HOME/x" "$1.py"
        """
            + HONEST);
    assertEquals(Map.of("messy", "pass pass pass"), Course.verdicts(course.grade()));
    assertEquals("\n", Files.readString(builds));
  }

  @Test
  void onlyWhatChangedIsGradedAgain() throws Exception {
    Path runs = course.root.resolve("runs");
    course.flags.put("sandbox", "off");
    course.team("team-a", "printf a >>'" + runs + "'; " + HONEST);
    course.team("team-b", Course.RIGHT_FOR_ONE);
    Results first = course.grade();
    assertEquals(first, course.grade());
    assertEquals(2, course.reused);

    course.team("team-b", HONEST);
    assertEquals("pass pass", Course.verdicts(course.grade()).get("team-b"));
    assertEquals("aa", Files.readString(runs));

    course.write("out/saved/team-b.json", "{\"name\": ");
    assertTrue(course.grade().passedAll());
    assertEquals(1, course.reused);
    String saved = course.read("out/saved/team-b.json");
    for (String damaged : List.of("", saved.replace("[ ]", "null"))) {
      course.write("out/saved/team-b.json", damaged);
      assertTrue(course.grade().passedAll());
      assertEquals(1, course.reused);
    }

    course.write("suite/two.out", "3\n");
    assertEquals("pass wrong", Course.verdicts(course.grade()).get("team-a"));
    course.flags.put("timeout", "20");
    course.grade();
    assertEquals("aaaaaa", Files.readString(runs));
  }

  @Test
  void aStudentMayKeepTheSuiteAndTheReportsInsideTheirWork() throws Exception {
    course.write("suite/one.out", "1\n");
    course.write("run.sh", "[ -e suite ] || [ -e out ] && exit\n" + HONEST);
    course.environment.remove("TMPDIR");
    assertTrue(course.grade(List.of(course.root), course.root.resolve("out")).passedAll());
    course.grade(List.of(course.root), course.root.resolve("out"));
    assertEquals(1, course.reused);
  }

  @Test
  void reportsThatDoNotExistYetStayOutOfTheCopyWhenNamedThroughALink() throws Exception {
    course.team("team-a", "[ -e new/out ] && exit\n" + HONEST);
    Path link = Files.createSymbolicLink(course.root.resolve("link"), Path.of("class/team-a"));
    assertTrue(course.grade(List.of(link), link.resolve("new/out")).passedAll());
  }

  @Test
  void reportsAreNeverWrittenOverASubmission() throws Exception {
    course.team("team-a", HONEST);
    Path team = course.root.resolve("class/team-a");
    assertThrows(GradingException.class, () -> course.grade(List.of(team), team));
    course.team("team-b", HONEST);
    List<Path> both = Folders.list(course.root.resolve("class"));
    assertThrows(GradingException.class, () -> course.grade(both, team));
    assertEquals(List.of(team.resolve("run.sh")), Folders.list(team));
  }

  @Test
  void theSuiteAndTheReportsAreNoTeams() throws Exception {
    course.team("team-a", HONEST);
    course.team("team-b", HONEST);
    Path out = course.root.resolve("out");
    course.grade(List.of(course.root.resolve("class")), out);
    assertTrue(course.warnings.stream().anyMatch(warning -> warning.endsWith("/class/*`")));
    List<Path> everything =
        List.of(course.root.resolve("class/team-a"), out, course.root.resolve("suite"));
    assertEquals(Map.of("team-a", "pass pass"), Course.verdicts(course.grade(everything, out)));
  }

  @Test
  void aCopyKeepsTheTimesThatBuildToolsCompare() throws Exception {
    course.team("team-a", "[ -z \"$(find src -newer built)\" ] || exit\n" + HONEST);
    Path source = course.write("class/team-a/src/main", "");
    Files.setLastModifiedTime(source, FileTime.fromMillis(1_000_000));
    Files.setLastModifiedTime(source.getParent(), FileTime.fromMillis(1_000_000));
    Files.setLastModifiedTime(
        course.write("class/team-a/built", ""), FileTime.fromMillis(2_000_000));
    assertTrue(course.grade().passedAll());
  }

  @Test
  void filesChooseTheCommandWhereNamesDoNot() throws Exception {
    course.flags.remove("command");
    course.write(
        "suite/suite.toml",
        """
        [detect."*.dash"]
        command = "sh main.dash {}"
        [submissions."team-b*"]
        command = "sh other.dash {}"
        [submissions.tean-d]
        command = "sh {}"
        """);
    course.write("class/team-a/main.dash", HONEST);
    course.write("class/team-b-late/other.dash", HONEST);
    course.team("team-c", HONEST);
    assertEquals(
        Map.of("team-a", "pass pass", "team-b-late", "pass pass", "team-c", "pass pass"),
        Course.verdicts(course.grade()));
    assertTrue(
        course.warnings.contains("suite.toml: `tean-d` in [submissions] matches no submission"));
  }

  @Test
  void pastTheDeadlineTheRestTimesOutAndIsNotKept() throws Exception {
    course.jobs = 1;
    course.deadline = Duration.ofSeconds(1);
    course.flags.put("timeout", "600");
    course.team("slow", "sleep 600");
    Results results = course.grade();
    assertEquals(Map.of("slow", "timeout timeout"), Course.verdicts(results));
    assertEquals(null, Course.of(results, "slow").fingerprint());
  }

  @Test
  void aBuildThatHangsFailsAlone() throws Exception {
    course.write(
        "suite/suite.toml", "build-timeout = 0.3\n[submissions.slow]\nbuild = 'sleep 600'");
    course.team("slow", HONEST);
    course.team("quick", HONEST);
    Results results = course.grade();
    assertEquals(
        "the build was stopped: still running after 0.3 s",
        Course.of(results, "slow").problem().toString());
    assertTrue(Course.of(results, "quick").passedAll());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sh run.sh {}",
        "sh run.sh '{}'",
        "sh run.sh \"{}\"",
        "f() { sh run.sh {}; }; f x",
        "echo \"$(sh run.sh {})\"",
        "echo \"$( (sh run.sh '{}') )\"",
        "echo \"`sh run.sh {}`\"",
        ": \"$(echo)'\"; sh run.sh {} # and a comment",
        "sh -c 'sh run.sh \"$1\"' sh {}"
      })
  void aProgramsNameIsNeverShellText(String command) throws Exception {
    course.printing("a b; echo $(echo 'x') \"* `echo`", 3);
    course.flags.put("command", command);
    course.team("team-a", "[ $# = 1 ] || exit\n" + HONEST);
    assertEquals(Map.of("team-a", "pass pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void aBuildKeepsItsOwnBraces() throws Exception {
    course.flags.put("build", "find . -name run.sh -exec grep -q . {} +");
    course.team("team-a", HONEST);
    assertEquals(Map.of("team-a", "pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void inputReachesTheSubmissionAsUtf8WithPlainLineEnds() throws Exception {
    course.write("suite/one.ty", "program use number n; in read n; print n; end; end;");
    Files.write(course.root.resolve("suite/one.in"), "\uFEFF7\r\n".getBytes("UTF-16LE"));
    course.team("team-a", "read -r n; [ \"$n\" = 7 ] && echo 7 || echo 2");
    assertEquals(Map.of("team-a", "pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void aLinkThatPointsElsewhereIsAChange() throws Exception {
    course.write("class/team-a/right", HONEST);
    course.write("class/team-a/wrong", Course.RIGHT_FOR_ONE);
    Path link = course.root.resolve("class/team-a/run.sh");
    Files.createSymbolicLink(link, Path.of("wrong"));
    assertEquals(Map.of("team-a", "pass wrong"), Course.verdicts(course.grade()));
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("right"));
    assertEquals(Map.of("team-a", "pass pass"), Course.verdicts(course.grade()));
  }

  @Test
  void aSuiteMayLieAmongTheOneTeamsFiles() throws Exception {
    course.write("suite/run.sh", "[ -e one.ty ] && exit\n" + HONEST);
    Results results =
        course.grade(List.of(course.root.resolve("suite")), course.root.resolve("out"));
    assertEquals(Map.of("suite", "pass pass"), Course.verdicts(results));
  }
}
