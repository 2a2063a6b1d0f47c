package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** No program can tell when a compiled loop counts in ints, gives that up, or pauses. */
@ParameterizedClass
@ValueSource(strings = {"--engine=walk", "--engine=jvm", "--stage=run"})
record CompiledLoopTest(String flag) {
  @Test
  void counterPassesTheLargestInt() {
    assertEquals(
        "2147483646 2147483647 2147483648 2147483649",
        trinity(
            "number i = 2147483646;",
            "while i /= 2147483649 & i > 0 do print i, \" \"; set i = i + 1; end; print i;"));
  }

  @Test
  void conditionOverflowsAfterSomeTurns() {
    assertEquals(
        "4 2147483646",
        trinity(
            "number turns; number i = 2147483642;",
            "while i + 3 > 0 & i < 2147483646 do set turns = turns + 1; set i = i + 1; end; print turns, \" \", i;"));
  }

  @Test
  void earlierCommandsOfTheTurnAreNotRepeated() {
    assertEquals(
        "a1 b a2 b a3 b 8000000000000",
        trinity(
            "number i = 1; number u = 1;",
            "while i <= 3 do print \"a\", i; if u % 2 >= 0 then print \" b \"; set u = u * 20000; end; set i = i + 1; end; print u;"));
  }

  /** The square is odd, and over 2^53, so a double rounds it to 9007199515875288. */
  @Test
  void productIsRoundedAsADoubleIs() {
    assertEquals(
        "8",
        trinity(
            "number i = 1; number u = 94906267; number last;",
            "while i <= 1 do set last = u * u % 10; set i = i + 1; end; print last;"));
  }

  @Test
  void quotientsAndRemaindersRoundDown() {
    assertEquals(
        "| -3 -1 2 || 2 1 1 || -2333333334 -666666667 2333333333 |",
        trinity(
            "row(3) q; row(3) r; row(3) wide; number i = 1; number u = -7;",
            "while i <= 3 do set q[i] = u div 3; set r[i] = u % 3; set wide[i] = u * 1000000000 div 3; set u = u + 1 + 4 * i; set i = i + 1; end; print q, r, wide;"));
  }

  @Test
  void callIsNotRepeated() {
    assertEquals(
        "call call 9",
        trinity(
            "number i = 1; number u = 94906267; number last;",
            "while i <= 2 do set last = loud() + u * u % 10; set i = i + 1; end; print last;"));
  }

  @Test
  void sharedMatrixIsCopiedBeforeAndDuringTheLoop() {
    assertEquals(
        "| 1 2 3 4 || 0 0 0 0 || 1 2 0 0 |",
        trinity(
            "row(4) r; row(4) before = r; row(4) during; number i = 1;",
            "while i <= 4 do set r[i] = i; if i == 2 then set during = r; end; set i = i + 1; end; print r, before, during;"));
  }

  @Test
  void nestOfLoopsTestsItsConditionOnceATurn() {
    assertEquals(
        "call ".repeat(2001) + "4000",
        trinity(
            "number i; number j; number turns;",
            "while i < 2000 * loud() do set j = 0; while j < 2 do set j = j + 1; set turns = turns + 1; end; set i = i + 1; end; print turns;"));
  }

  @Test
  void inputIsNotReadTwice() {
    String program =
        "begin vars v: vec; i: num v := range(3); i := 1; while v[i] > 0 && i < 3 do begin write i; read i end; write i end";
    assertEquals(
        new Run(0, "1\n2\n3\n", ""),
        Run.of("2 3 1".getBytes(UTF_8), List.of(flag, "--lang=vectorinox", "-e", program)));
  }

  @Test
  void integerOutgrowsAnIntAndThenALong() {
    String program =
        "{ int i, u; function[..1] f; f := 5, 6; u := 1; i := 0; while i < 5 --> u := u * 100000 + f.(u - u); i := i + 1 end; print u }";
    assertEquals(
        "10000500005000050000500005", Run.trinity(flag, "--lang=gcl", "-e", program).out());
  }

  private String trinity(String declarations, String instructions) {
    String program =
        "function loud() return number begin print \"call \"; return 1; end; program use %s in %s end; end;";
    return Run.trinity(flag, "-e", program.formatted(declarations, instructions)).out();
  }
}
