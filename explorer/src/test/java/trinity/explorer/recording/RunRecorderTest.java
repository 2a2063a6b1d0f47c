package trinity.explorer.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import trinity.interpreter.runtime.Input;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;
import trinity.toolkit.trace.RunStep;

/** What a recording holds, and where it ends. */
class RunRecorderTest {
  /** A function that aborts once it has called itself {@code n} times. */
  private static final String DESCENT =
      """
      function f(number n) return number begin
        if n == 0 then return 1 / n; end;
        return f(n - 1);
      end;
      """;

  @Test
  void aRunThatJustFitsIsNotCut() {
    Trace trace = record("program " + "1;".repeat(RunRecorder.MOST_STEPS) + " end;");
    assertEquals(RunRecorder.MOST_STEPS + 1, trace.steps().size());
    assertNull(trace.cut());
  }

  @Test
  void aLongRunIsCutButShowsHowItEnded() {
    Trace trace =
        record(
            DESCENT
                + """
            program use number i; in
              while i < 10100 do use number gone; in set i = i + 1; end; end;
              print i;
              print f(2);
            end; end;
            """);
    assertEquals(
        "The trace is cut after 20,000 steps. One more shows how the run ended.",
        String.valueOf(trace.cut()));
    assertEquals("10100", trace.output());
    assertEquals(RunStep.Kind.ABORT, trace.steps().get(RunRecorder.MOST_STEPS).kind());
    assertEquals(
        List.of("n=0", "n=1", "n=2", "i=10100"), variablesAt(trace, RunRecorder.MOST_STEPS));
  }

  @Test
  void theEndOfADeepRunShowsItsNearestCallersAndTheProgram() {
    Trace trace =
        record(
            DESCENT
                + """
            program use number i; in
              while i < 10100 do set i = i + 1; end;
              print f(40);
            end; end;
            """);
    List<String> variables = variablesAt(trace, RunRecorder.MOST_STEPS);
    assertEquals(List.of("n=0", "n=1"), variables.subList(0, 2));
    assertEquals(List.of("n=16", "i=10100"), variables.subList(16, variables.size()));
  }

  @Test
  @Tag("slow")
  void aRunOfSlowStepsIsStoppedWithTheStepsSoFar() {
    Trace trace =
        record("program use matrix(600, 600) m; in while true do set m = m * m; end; end; end;");
    assertTrue(
        String.valueOf(trace.cut()).endsWith("it was taking too long."),
        String.valueOf(trace.cut()));
    assertTrue(trace.steps().size() < RunRecorder.MOST_STEPS);
    assertEquals(RunStep.Kind.LOOP, trace.steps().get(1).kind());
  }

  @Test
  void aRunWithLargeValuesIsCutLongBeforeItsLastStep() {
    Trace trace =
        record(
            """
            program use matrix(32, 32) m; number i; in
              while i < 1024 do set m[i div 32 + 1, i mod 32 + 1] = i / 7; set i = i + 1; end;
              while i < 3000 do set m = m .+. 1 / 3; set i = i + 1; end;
            end; end;
            """);
    assertTrue(
        String.valueOf(trace.cut()).startsWith("The trace is cut after"),
        String.valueOf(trace.cut()));
    assertTrue(trace.steps().size() < 3 * 3000);
  }

  @Test
  void aFloodOfOutputIsStopped() {
    Trace trace =
        record("program use matrix(300, 300) m; in while true do print m; end; end; end;");
    assertTrue(String.valueOf(trace.cut()).endsWith("it printed over 1,000,000 characters."));
    assertEquals(trace.output().length(), trace.steps().get(trace.steps().size() - 1).printed());
  }

  @Test
  void aVariableIsSeenFromItsDeclarationUntilItsLastChange() {
    Trace trace =
        record("program for i in {1, 2} do use number x = i; in set x = 9; end; end; 0; end;");
    List<List<String>> seen = new ArrayList<>();
    for (int step = 0; step < trace.steps().size(); step++) {
      seen.add(variablesAt(trace, step));
    }
    assertEquals(
        "[[], [], [i=1], [i=1, x=1], [i=1, x=9], [i=2], [i=2, x=2], [i=2, x=9], [], []]",
        seen.toString());
  }

  @Test
  void aCallerKeepsItsMatrixWhileTheCalleeChangesItInPlace() {
    Trace trace =
        record(
            """
            function f(row(1) m) return row(1) begin set m[1] = 7; return m; end;
            program use row(1) m; in set m = f(m); end; end;
            """);
    assertEquals(List.of("m=[0]", "m=[0]"), variablesAt(trace, 3));
    assertEquals(List.of("m=[7]", "m=[0]"), variablesAt(trace, 4));
    assertEquals(List.of("m=[7]"), variablesAt(trace, 6));
  }

  @Test
  void theReductionOfALargeTermIsCutEarlyAndTheRunIsWhole() {
    Trace trace =
        record(
            Language.GCL, "{ int i; function[..999] f, g, h; while i < 1000 --> i := i + 1 end }");
    assertNull(trace.cut());
    assertTrue(trace.reduction().cut().toString().startsWith("The reduction is cut after"));
    assertTrue(trace.reduction().steps().size() < Reduction.MOST_STEPS / 10);
  }

  /** Those of all frames, innermost first; of a grid, the first row. */
  private static List<String> variablesAt(Trace trace, int step) {
    List<String> variables = new ArrayList<>();
    Integer next = trace.steps().get(step).frame();
    while (next != null) {
      Trace.Frame frame = trace.frames().get(next);
      for (int i = 0; i < frame.variables().size(); i++) {
        Trace.Datum value = trace.values().get(frame.values().get(i));
        Object shown =
            value instanceof Trace.Grid grid
                ? trace.rows().get(grid.corner().get(0))
                : ((Trace.Scalar) value).text();
        variables.add(trace.variables().get(frame.variables().get(i)).name() + "=" + shown);
      }
      next = frame.caller();
    }
    return variables;
  }

  private static Trace record(String text) {
    return record(Language.TRINITY, text);
  }

  private static Trace record(Language language, String text) {
    Compilation<?, ?> compilation = new Program("t", language, text, "").newCompilation();
    return DeepStack.call(
        () -> {
          assertTrue(compilation.advanceTo(Stage.RUN), compilation.diagnostics().toString());
          return RunRecorder.record(compilation, Input.of(""), RunRecorder.LIMITS);
        });
  }
}
