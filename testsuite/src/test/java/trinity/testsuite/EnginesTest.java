package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.generator.Program;
import trinity.generator.RandomPrograms;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteMaker;
import trinity.interpreter.jvm.CompilingWalker;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;
import trinity.toolkit.Engine;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/** The engines agree on generated programs: in output, in diagnostics, and in call stacks. */
class EnginesTest {
  private static final int PROGRAMS = 150 * Run.EFFORT;

  /** So low that compiled code takes over in the middle of loops and recursions. */
  private static final int IMPATIENT = 2;

  private record Behaviour(String output, List<Diagnostic> diagnostics) {}

  @ParameterizedTest
  @EnumSource
  void agreeOnGeneratedPrograms(Language language) {
    RandomPrograms generator = RandomPrograms.forEngines(language);
    int finished = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String program = generator.program(seed);
      Limits limits = seed % 5 == 0 ? new Limits(3, 1000, 20) : Limits.DEFAULT;
      Behaviour walked = run(language, program, limits, Walker::new);
      assertEquals(
          walked,
          run(
              language,
              program,
              limits,
              machine -> new CompilingWalker(machine, CompilingWalker.EAGER)),
          program);
      assertEquals(
          walked,
          run(language, program, limits, machine -> new CompilingWalker(machine, IMPATIENT)),
          program);
      finished +=
          walked.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code().isError()) ? 0 : 1;
    }
    assertTrue(
        finished > PROGRAMS / 3 && finished < PROGRAMS,
        finished + " programs ran to their end; there should be both kinds");
  }

  @ParameterizedTest
  @EnumSource
  void agreeOnTheSuitesMadeForStudents(Language language) {
    for (int seed = 0; seed < Run.EFFORT; seed++) {
      for (Sample sample : new SuiteMaker(language, Stage.RUN, seed).suite()) {
        Program program = sample.program();
        Job job = Job.ofText("case", program.text()).language(language);
        Transcript walked = job.engine(Engine.WALK).capture(program.input());
        Transcript compiled = job.engine(Engine.JVM).capture(program.input());
        assertEquals(
            walked.output() + walked.errors(),
            compiled.output() + compiled.errors(),
            program.text());
      }
    }
  }

  /**
   * Calls between compiled and walked code go both ways when a function is too large to compile.
   */
  @Test
  void agreeAcrossAFunctionTooLargeForOneMethod() {
    String program =
        "function huge(number n, row(2) r) return row(2) begin "
            + "set r[1] = r[1] + 1; ".repeat(2000)
            + "while n > 0 do set n = n - 1; if n == 1 then return small(n, r); end; end; return { 1 / n, 0 }; end;"
            + "function small(number n, row(2) r) return row(2) begin print r; if n == 1 then return huge(0, r); end; return huge(n, r); end;"
            + "program use row(2) r; in small(3, r); end; end;";
    Behaviour walked = run(Language.TRINITY, program, Limits.DEFAULT, Walker::new);
    assertEquals("| 0 0 || 2000 0 |", walked.output());
    assertEquals(
        List.of("huge", "small", "huge", "small"),
        walked.diagnostics().get(0).calls().stream().map(Diagnostic.Call::function).toList());
    assertEquals(
        walked,
        run(
            Language.TRINITY,
            program,
            Limits.DEFAULT,
            machine -> new CompilingWalker(machine, CompilingWalker.EAGER)));
  }

  @Test
  void hotLoopInsideALongProgramIsCompiled() {
    String filler = "set x = x + 1;\n".repeat(5000);
    String listing =
        Run.trinity(
                "--stage=bytecode",
                "-e",
                "program use number x; in while x < 1 do\n"
                    + filler
                    + "while x > 77 do set x = x / 2; end;\n"
                    + filler
                    + "end; end; end;")
            .out();
    assertTrue(listing.contains("a loop too large for one method"));
    assertTrue(listing.contains(" 5002      ldc 77d\n"));
  }

  @Test
  void branchesOfAConditionalTooLargeForOneMethodAreCompiled() {
    String branch = "x := x + 1; ".repeat(2000);
    String program =
        "begin vars x: num if x = 0 then begin "
            + branch
            + "write x end else begin "
            + branch
            + "write 77 end end";
    assertEquals(
        new Run(0, "2000\n", ""), Run.trinity("--lang=vectorinox", "--engine=jvm", "-e", program));
    assertTrue(
        Run.trinity("--lang=vectorinox", "--stage=bytecode", "-e", program)
            .out()
            .contains("ldc 77d"));
  }

  private static Behaviour run(
      Language language, String program, Limits limits, Function<Machine, Walker> engine) {
    return DeepStack.call(
        () -> {
          Compilation<?, ?> compilation =
              new Compilation<>(language.definition(), new Source("generated", program));
          assertTrue(
              compilation.advanceTo(Stage.RUN),
              () -> compilation.diagnostics().get(0).message() + " in " + program);
          StringWriter output = new StringWriter();
          compilation.run(engine.apply(new Machine(Input.of(""), output, output, limits)));
          return new Behaviour(output.toString(), compilation.diagnostics());
        });
  }
}
