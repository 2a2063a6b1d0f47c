package trinity.explorer.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.toolkit.Language;
import trinity.toolkit.pipeline.DeepStack;

/** What the page is told of a program's problems, and of a listing too long for it. */
class PhasesTest {
  @Test
  void aWarningStopsNoStage() {
    Phases phases = phasesOf("{ int a; print a }");
    assertNull(phases.failedStage());
    assertEquals(List.of("warning"), phases.problems().stream().map(Problem::severity).toList());
  }

  @Test
  void problemsPastTheHundredthAreOnlyCounted() {
    Phases phases = phasesOf("?".repeat(130));
    assertEquals(100, phases.problems().size());
    assertEquals(30, phases.unlistedProblems());
  }

  @Test
  void aLimitLosesItsAdviceAboutFlags() {
    Diagnostic limit = Diagnostic.ofFile(CommonCode.OUT_OF_MEMORY, "full").help("use a flag");
    Problem problem = Problem.of(List.of(limit)).get(0);
    assertEquals(List.of(), problem.advice());
    assertNull(problem.span());
  }

  @Test
  @Tag("slow")
  void aLongListingIsCutAndSaysSo() {
    List<Phases.Line> bytecode =
        phasesOf("{ int a;" + "a:=a*a+a*a;".repeat(9000) + "skip }").bytecode();
    assertTrue(
        bytecode.get(bytecode.size() - 1).text().toString().contains("too long for the page"));
  }

  @Test
  void aTermTooLargeToLayOutIsLeftOut() {
    // The term of each assignment names every variable twice.
    String names = IntStream.range(0, 100).mapToObj(i -> "v" + i).collect(Collectors.joining(","));
    assertFalse(
        phasesOf("{ int " + names + ";" + "v0 := 1;".repeat(30) + "skip }").lambda().isEmpty());
    assertEquals(
        List.of(), phasesOf("{ int " + names + ";" + "v0 := 1;".repeat(50) + "skip }").lambda());
  }

  @Test
  void onlyTheFirstConflictsGetTheirTrees() {
    Phases phases = phasesOf("{ " + "print 1+2+3;".repeat(Phases.MOST_FORKS + 1) + "skip }");
    assertEquals(Phases.MOST_FORKS, phases.forks().size());
  }

  @Test
  void conflictsInADeepExpressionGetFewTreesAndNoFalseSyntaxError() {
    Phases phases = phasesOf("{ print " + "- ".repeat(300) + "1 + 1 }");
    assertTrue(
        phases.forks().size() > 10 && phases.forks().size() < 50,
        phases.forks().keySet().toString());
    phases
        .forks()
        .values()
        .forEach(fork -> assertTrue(fork.shifted() != null && fork.reduced() != null));
    assertEquals(0, phasesOf("{ print " + "- ".repeat(900) + "1 + 1 }").forks().size());
  }

  private static Phases phasesOf(String gcl) {
    Program program = new Program("test", Language.GCL, gcl, "");
    return DeepStack.call(() -> Phases.of(program.newCompilation(), Language.GCL));
  }
}
