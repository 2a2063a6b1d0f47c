package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.toolkit.Language.GCL;
import static trinity.toolkit.Language.LANSCII;
import static trinity.toolkit.Language.TRINITY;
import static trinity.toolkit.Language.VECTORINOX;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.core.Diagnostic;
import trinity.core.Diagnostics;
import trinity.core.Wording;
import trinity.parser.Grammar;
import trinity.toolkit.Engine;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;

/**
 * Just below each limit a program works, and above it the refusal names the limit; on both engines.
 */
class LimitsTest {
  private static final int NEAR_NESTING_LIMIT = Grammar.MAX_NESTING - 5;

  /** A program that prints 1 if, after its instructions, {@code x} is the given number. */
  private static String program(Language language, String instructions, int x) {
    return switch (language) {
      case TRINITY ->
          "program use number x; number i; in "
              + instructions
              + " if x == "
              + x
              + " then print 1; end; end; end;";
      case GCL ->
          "{ int x, i; x := 0; i := 0; " + instructions + " if x == " + x + " --> print 1 fi }";
      case LANSCII -> "{ %x i | x = 0; i = 0; " + instructions + " (x = " + x + " ? write <|>) }";
      case VECTORINOX ->
          "begin vars x, i: num " + instructions + " if x = " + x + " then write 1 end";
    };
  }

  private static String assign(Language language, String variable, String value) {
    return switch (language) {
      case TRINITY -> "set " + variable + " = " + value + ";\n";
      case LANSCII -> variable + " = " + value + ";\n";
      case GCL, VECTORINOX -> variable + " := " + value + ";\n";
    };
  }

  private static String threeTimes(Language language, String body) {
    String counted = body + assign(language, "i", "i + 1").replace(";\n", "");
    return switch (language) {
      case TRINITY -> "while i < 3 do " + counted + "; end;";
      case GCL -> "while i < 3 --> " + counted + " end;";
      case LANSCII -> "[i < 3 | " + counted + "];";
      case VECTORINOX -> "while i < 3 do begin " + counted + " end;";
    };
  }

  private static String inBlocks(Language language, int depth) {
    String inner = assign(language, "x", "1").replace(";\n", "");
    return switch (language) {
      case TRINITY -> "use in ".repeat(depth) + inner + ";" + " end;".repeat(depth);
      case GCL, LANSCII -> "{ ".repeat(depth) + inner + " }".repeat(depth) + ";";
      case VECTORINOX -> "begin ".repeat(depth) + inner + " end".repeat(depth) + ";";
    };
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void flatChainOf100000TermsIsNoNesting(Language language) {
    String program = program(language, assign(language, "x", "1" + " + 1".repeat(99_999)), 100_000);
    works(language, program);
    for (Stage stage : List.of(Stage.CHECK, Stage.CORE, Stage.BYTECODE)) {
      for (Format format : List.of(Format.TEXT, Format.JSON)) {
        Transcript listing =
            Job.ofText("chain", program).language(language).stage(stage).format(format).capture("");
        assertEquals(0, listing.outcome().exitCode());
        assertTrue(
            listing.output().length() < 100 * program.length(),
            "a listing must grow in step with its program");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void loopOf50000Statements(Language language) {
    works(
        language,
        program(
            language,
            threeTimes(language, assign(language, "x", "x + 1").repeat(50_000)),
            150_000));
  }

  @ParameterizedTest
  @EnumSource
  void nesting(Language language) {
    IntFunction<String> brackets =
        depth ->
            program(
                language,
                assign(language, "x", "(0 + ".repeat(depth) + "1" + ")".repeat(depth)),
                1);
    works(language, brackets.apply(NEAR_NESTING_LIMIT));
    works(language, program(language, inBlocks(language, NEAR_NESTING_LIMIT), 1));
    refused("E0502", language, brackets.apply(Grammar.MAX_NESTING), job -> job);
    refused(
        "E0502",
        language,
        program(language, inBlocks(language, Grammar.MAX_NESTING), 1),
        job -> job);
  }

  @ParameterizedTest
  @EnumSource
  void steps(Language language) {
    String program = program(language, threeTimes(language, ""), 0);
    works(language, program, job -> job.maxSteps(3));
    refused("E0505", language, program, job -> job.maxSteps(2));
  }

  @Test
  void literalOf100000Elements() {
    String elements = "i, ".repeat(99_999) + "7";
    works(
        TRINITY,
        program(TRINITY, threeTimes(TRINITY, "set x = x + {" + elements + "}[100000];"), 21));
    works(GCL, program(GCL, threeTimes(GCL, "x := x + (" + elements + ").99999;"), 21));
    works(
        VECTORINOX,
        program(VECTORINOX, threeTimes(VECTORINOX, "x := x + {" + elements + "}[100000];"), 21));
    works(
        LANSCII,
        "{ @c d | c = #; [1 .. 100000 | c = c ~ </>]; d = </>"
            + " ~ </>".repeat(99_999)
            + "; (c = d ? write <|>) }");
  }

  @Test
  @Tag("slow")
  void callDepth() {
    IntFunction<String> trinity =
        n ->
            "function f(number n) return number begin if n == 1 then return 1; end; return 1 + f(n - 1); end;"
                + program(TRINITY, "set x = f(" + n + ");", n);
    IntFunction<String> vectorinox =
        n ->
            "define f(n: num) of type num as if n = 1 then return 1 else return 1 + f(n - 1) "
                + program(VECTORINOX, "x := f(" + n + ");", n);
    works(TRINITY, trinity.apply(100_000));
    works(VECTORINOX, vectorinox.apply(100_000));
    refused("E0503", TRINITY, trinity.apply(100_001), job -> job);
    refused("E0503", VECTORINOX, vectorinox.apply(100_001), job -> job);
    works(TRINITY, trinity.apply(300_000), job -> job.maxDepth(300_000));
  }

  @Test
  @Tag("slow")
  void chainAroundADeepCallTakesNoStack() {
    String function =
        "function f(number n) return number begin if n == 0 then return 0; end; return f(n - 1)"
            + " + 1".repeat(300)
            + "; end;";
    works(TRINITY, function + program(TRINITY, "set x = f(99000);", 300 * 99_000));
  }

  @Test
  @Tag("slow")
  void depthHasACeiling() {
    Transcript run =
        Job.ofText("runaway", "function f() return number begin return f(); end; program f(); end;")
            .maxDepth(Integer.MAX_VALUE)
            .capture("");
    assertEquals(10_000_000, run.outcome().diagnostics().get(0).calls().size());
    assertTrue(run.errors().contains("`--max-depth` can allow no more"), run.errors());
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void onlySoManyErrorsAreKept(Language language) {
    for (String mistake : List.of("¿ ", assign(language, "x", "true"))) {
      Transcript refusal =
          Job.ofText("errors", program(language, mistake.repeat(Diagnostics.MOST + 1), 0))
              .language(language)
              .capture("");
      List<Diagnostic> kept = refusal.outcome().diagnostics();
      assertEquals(Diagnostics.MOST, kept.size());
      assertTrue(kept.get(kept.size() - 1).advice().toString().contains("no more than 100,000"));
      assertTrue(refusal.errors().contains("and at least 99,900 more diagnostics"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "COURSE", "LAMBDA"})
  void sizeOfATranslation(Format format) {
    IntFunction<Transcript> translation =
        variables ->
            Job.ofText("many.gcl", assignsEach(variables))
                .stage(Stage.TRANSLATE)
                .format(format)
                .capture("");
    assertTrue(translation.apply(400).output().length() < 20 * 400 * 400);
    Transcript refusal = translation.apply(1415);
    assertEquals(7, refusal.outcome().exitCode());
    assertTrue((refusal.output() + refusal.errors()).contains("4,004,450 times"));
  }

  private static String assignsEach(int variables) {
    List<String> names = IntStream.range(0, variables).mapToObj(i -> "v" + i).toList();
    return "{ int " + String.join(", ", names) + "; " + String.join(" := 1; ", names) + " := 1 }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "TRINITY § use matrix(2, 3) m; in end;",
        "TRINITY § {1, 2, 3 : 4, 5, 6};",
        "TRINITY § {1 : 2} * {1, 2, 3};",
        "GCL § { function[..5] f; skip };",
        "GCL § x := (0, 0, 0, 0, 0, 0).0;",
        "LANSCII § { @c | c = </> ~ </> ~ </>; c = c & c };",
        "VECTORINOX § i := $zeroes(2, 3);",
        "VECTORINOX § i := $range(6);",
        "VECTORINOX § i := ${range(3); range(3)};",
        "VECTORINOX § i := $(zeroes(2, 1) * range(3));"
      })
  void cells(Language language, String makesSixCells) {
    works(language, program(language, makesSixCells, 0), job -> job.maxCells(6));
    refused("E0504", language, program(language, makesSixCells, 0), job -> job.maxCells(5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "TRINITY § function f(row(2) x) return row(2) begin return f(f(x)); end; program use row(2) m; in set m = f(f(f(m))); end; end;",
        "VECTORINOX § define f(x: vec) of type vec as return f(f(x)) begin vars m: vec m := f(f(f(m))) end"
      })
  void nestedCallsBorrowNothingAndSoCopyNothing(Language language, String program) {
    String core =
        Job.ofText("calls", program).language(language).stage(Stage.CORE).capture("").output();
    assertTrue(core.contains("call f(call f(call f(m@0)))") && !core.contains("lend"), core);
  }

  @Test
  void valuesFarTooLargeAreRefusedBeforeTheyAreMade() {
    refused("E0504", TRINITY, "program use col(100000) v; in v * v'; end; end;", job -> job);
    refused(
        "E0504", TRINITY, "program use matrix(4294967296, 4294967296) m; in end; end;", job -> job);
    refused(
        "E0504", TRINITY, "program use row(" + "9".repeat(400) + ") r; in end; end;", job -> job);
    refused("E0504", GCL, "{ function[..100000000] f; skip }", job -> job);
    refused("E0504", GCL, "{ function[.." + "9".repeat(30) + "] f; skip }", job -> job);
    refused("E0504", LANSCII, "{ @c | c = </>; [true | c = c ~ c; c = c & c] }", job -> job);
    refused("E0504", VECTORINOX, "write eye(10 ** 300)", job -> job);
    refused("E0504", VECTORINOX, "write zeroes(100000, 1) * range(100000)", job -> job);
  }

  @Test
  @Tag("slow")
  void bitsOfAnInteger() {
    // Squaring and multiplying by the bits of 9,999,999 gives a power of two with exactly
    // 10,000,000 bits.
    StringBuilder largest = new StringBuilder("i := 1;");
    Integer.toBinaryString(9_999_999)
        .chars()
        .forEach(bit -> largest.append(bit == '1' ? "i := i * i * 2;" : "i := i * i;"));
    works(GCL, program(GCL, largest + "x := i - i;", 0));
    refused("E0507", GCL, program(GCL, largest + "x := i + i;", 0), job -> job);
    refused("E0507", GCL, "{ int n; n := 3; while true --> n := n * n end }", job -> job);
    refused("E0507", GCL, "{ print " + "9".repeat(4_000_000) + " }", job -> job);
  }

  @ParameterizedTest
  @EnumSource
  void diagnosticOnALineOfAMegabyteStaysShort(Language language) {
    String name = "n".repeat(1 << 20);
    for (String mistake :
        List.of(
            "1 + ".repeat(1 << 18) + "true",
            name,
            "1 " + name,
            "\"" + name,
            "1 + ".repeat(1 << 18) + "\033[2J")) {
      Transcript refusal =
          Job.ofText("long", program(language, assign(language, "x", mistake).strip(), 0))
              .language(language)
              .capture("");
      assertTrue(
          refusal.errors().startsWith("error[") && refusal.errors().length() < 2000,
          () -> Wording.shorten(refusal.errors()));
      assertFalse(refusal.errors().contains("\033"));
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void sourceOf64Mebibytes(Language language) {
    byte[] program = program(language, "", 0).getBytes(UTF_8);
    byte[] padded = new byte[(64 << 20) + 1];
    Arrays.fill(padded, (byte) ' ');
    for (int i = 0; i < padded.length; i += 1000) {
      padded[i] = '\n';
    }
    System.arraycopy(program, 0, padded, 0, program.length);
    assertEquals(
        0,
        Job.ofStream("large", new ByteArrayInputStream(padded, 0, padded.length - 1))
            .language(language)
            .capture("")
            .outcome()
            .exitCode());
    assertTrue(
        Job.ofStream("large", new ByteArrayInputStream(padded))
            .language(language)
            .capture("")
            .errors()
            .startsWith("error[E0501]"));
  }

  private static void works(Language language, String program) {
    works(language, program, job -> job);
  }

  private static void works(Language language, String program, UnaryOperator<Job> limits) {
    for (Engine engine : List.of(Engine.WALK, Engine.JVM)) {
      Transcript run =
          limits.apply(Job.ofText("limits", program).language(language).engine(engine)).capture("");
      assertEquals("", run.errors(), engine.toString());
      assertEquals(language == LANSCII ? "|" : "1", run.output().strip(), engine.toString());
    }
  }

  private static void refused(
      String code, Language language, String program, UnaryOperator<Job> limits) {
    for (Engine engine : List.of(Engine.WALK, Engine.JVM)) {
      Transcript run =
          limits.apply(Job.ofText("limits", program).language(language).engine(engine)).capture("");
      assertTrue(run.errors().contains("error[" + code + "]"), run.errors());
      assertEquals(7, run.outcome().exitCode());
    }
  }
}
