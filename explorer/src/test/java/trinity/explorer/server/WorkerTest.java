package trinity.explorer.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import trinity.core.text.MessageLocale;
import trinity.explorer.recording.Program;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/** The limits that no program can get around. */
class WorkerTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  @Test
  void aWorkerIsSentItsLanguagesAndRunsNoneOfThem() throws Exception {
    LanguageFile dots =
        LanguageFile.ofText(
            "nowhere.toml", "name = 'dots'\ngrammar = 'p : Dot+'\n[tokens]\nDot = '·'");
    try (Worker worker = new Worker(AMPLE, List.of(dots), MessageLocale.ENGLISH)) {
      Program program = new Program("test", dots, "··", "");
      assertTrue(worker.ask(WorkerMain.Task.PHASES, program).contains("\"kind\":\"Dot\""));
      assertEquals("null", worker.ask(WorkerMain.Task.RUN, program));
    }
  }

  @Test
  @Tag("slow")
  void aRunThatFillsTheHeapIsStoppedAndTheNextOneWorks() throws Exception {
    Program greedy =
        program(
            """
            function f(matrix(2000, 2000) m) return number begin return f(m .+. 1) + 1; end;
            program use matrix(2000, 2000) m; in print f(m); end; end;
            """);
    try (Worker worker = new Worker(AMPLE, List.of(), MessageLocale.ENGLISH)) {
      Refusal refusal = assertThrows(Refusal.class, () -> worker.ask(WorkerMain.Task.RUN, greedy));
      assertTrue(refusal.getMessage().endsWith("512 MiB of memory"), refusal.getMessage());
      assertTrue(
          worker
              .ask(WorkerMain.Task.RUN, program("program print 6 * 7; end;"))
              .contains("\"output\":\"42\""));
    }
  }

  @Test
  @Tag("slow")
  void aRunawayRecursionOverAMatrixStillHasATrace() throws Exception {
    Program runaway =
        program(
            """
            function f(matrix(32, 32) m) return number begin return f(m) + 1; end;
            program use matrix(32, 32) m; in print f(m); end; end;
            """);
    try (Worker worker = new Worker(AMPLE, List.of(), MessageLocale.ENGLISH)) {
      assertTrue(
          worker
              .ask(WorkerMain.Task.RUN, runaway)
              .contains("The trace is cut after 20,000 steps."));
    }
  }

  @Test
  void aWorkerThatDoesNotAnswerInTimeIsEnded() throws IOException {
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    try (Worker worker = new Worker(Duration.ZERO, List.of(), MessageLocale.ENGLISH)) {
      Program endless = program("program while true do end; end;");
      Refusal refusal = assertThrows(Refusal.class, () -> worker.ask(WorkerMain.Task.RUN, endless));
      assertTrue(refusal.getMessage().endsWith("0 seconds"), refusal.getMessage());
      assertEquals(
          List.of(),
          ProcessHandle.current().children().filter(child -> !others.contains(child)).toList());
    }
  }

  @Test
  void aProgramWithErrorsHasNoRun() throws Exception {
    try (Worker worker = new Worker(AMPLE, List.of(), MessageLocale.ENGLISH)) {
      assertEquals("null", worker.ask(WorkerMain.Task.RUN, program("program print x; end;")));
    }
  }

  @Test
  void aClosedWorkerStartsNoNewProcess() throws IOException {
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    Worker worker = new Worker(AMPLE, List.of(), MessageLocale.ENGLISH);
    List<ProcessHandle> own =
        ProcessHandle.current().children().filter(child -> !others.contains(child)).toList();
    worker.close();
    own.forEach(process -> process.onExit().join());
    Refusal refusal =
        assertThrows(Refusal.class, () -> worker.ask(WorkerMain.Task.RUN, program("program end;")));
    assertTrue(refusal.getMessage().contains("ended unexpectedly"), refusal.getMessage());
  }

  private static Program program(String text) {
    return new Program("test", Language.TRINITY, text, "");
  }
}
