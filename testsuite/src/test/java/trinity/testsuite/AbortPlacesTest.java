package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Aborts are placed as the interpreters' handouts say. In each program, ▸ marks the place. */
class AbortPlacesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "program print (▸(1 + 2) / 0); end;",
        "program print 1 + ▸2 * 3 mod 0; end;",
        "program print ▸1 ./. { 1, 0 }; end;",
        "program print { 1 }[1, ▸(2)]; end;",
        "program use row(2) r; in set r[▸0.5] = 1; end; end;",
        "function f() return number begin ▸end; program f(); end;",
        "function f() return number begin return ▸1 div 0; end; program f(); end;",
        "program use number n; in ▸read n; end; end;"
      })
  void inTrinity(String program) {
    assertAbortsAtTheMark("trinity", program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "write 1 + ▸(2) % 0",
        "write ▸{1} / 0",
        "write {1, 2} ▸. {1}",
        "write {range(2); ▸range(3); range(4)}",
        "begin vars v: vec v := {1, 2}; v[1:2] := ▸({1}) end",
        "write eye(2)[1, ▸(3)]",
        "write {1, 2}[▸1:5]",
        "write eye(2)[1, ▸:-3]",
        "write zeroes(1, ▸.5)",
        "write 1, $▸({})",
        "write {1} + ▸{}",
        "write ▸{} + {}",
        "write 1, ▸{}[1]",
        "foreach x in ▸{} do write x",
        "begin vars v: vec read ▸v end",
        "define ▸f() of type num as write 1 write f()",
        "begin vars n: num ▸read n end"
      })
  void inVectorinox(String program) {
    assertAbortsAtTheMark("vectorinox", program);
  }

  private static void assertAbortsAtTheMark(String language, String marked) {
    List<String> arguments =
        List.of("--lang=" + language, "--format=course", "-e", marked.replace("▸", ""));
    String place = "(?s).*ínea 1, columna " + (marked.indexOf('▸') + 1) + "\\D.*";
    for (String input : List.of("", "no number\n")) {
      Run run = Run.of(input.getBytes(StandardCharsets.UTF_8), arguments);
      assertEquals(6, run.exitCode(), run.out());
      assertTrue(run.out().matches(place), run.out());
    }
  }
}
