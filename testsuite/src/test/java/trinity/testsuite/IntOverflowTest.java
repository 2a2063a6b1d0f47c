package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled loops count in ints where they can. No program can tell when they stop doing so. */
@ParameterizedClass
@ValueSource(strings = {"--engine=walk", "--engine=jvm"})
record IntOverflowTest(String engine) {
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
  void callIsNotRepeated() {
    assertEquals(
        "call call 9",
        trinity(
            "number i = 1; number u = 94906267; number last;",
            "while i <= 2 do set last = loud() + u * u % 10; set i = i + 1; end; print last;"));
  }

  @Test
  void inputIsNotReadTwice() {
    String program =
        "begin vars v: vec; i: num v := range(3); i := 1; while v[i] > 0 && i < 3 do begin write i; read i end; write i end";
    assertEquals(
        new Run(0, "1\n2\n3\n", ""),
        Run.of("2 3 1".getBytes(UTF_8), List.of(engine, "--lang=vectorinox", "-e", program)));
  }

  @Test
  void integerOutgrowsAnIntAndThenALong() {
    String program =
        "{ int i, u; function[..1] f; f := 5, 6; u := 1; i := 0; while i < 5 --> u := u * 100000 + f.(u - u); i := i + 1 end; print u }";
    assertEquals(
        "10000500005000050000500005", Run.trinity(engine, "--lang=gcl", "-e", program).out());
  }

  private String trinity(String declarations, String instructions) {
    String program =
        "function loud() return number begin print \"call \"; return 1; end; program use %s in %s end; end;";
    return Run.trinity(engine, "-e", program.formatted(declarations, instructions)).out();
  }
}
