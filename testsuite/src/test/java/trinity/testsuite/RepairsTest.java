package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.Diagnostic;
import trinity.core.Repair;
import trinity.core.Source;
import trinity.toolkit.Job;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;

/** The exact repairs that diagnostics offer. */
class RepairsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          a.ty  ¦ program print 1 end;                  ¦ program print 1; end;
          a.ty  ¦ program print 1;; end;                ¦ program print 1; end;
          a.ty  ¦ program print (1 + 2; end;            ¦ program print (1 + 2); end;
          a.ty  ¦ program print 1;                      ¦ program print 1; end;
          a.ty  ¦ program if true: 1; end; end;         ¦ program if true then 1; end; end;
          a.ty  ¦ program print 1 = 1; end;             ¦ program print 1 == 1; end;
          a.ty  ¦ program print 1 != 1; end;            ¦ program print 1 /= 1; end;
          a.ty  ¦ program print !true; end;             ¦ program print not true; end;
          a.ty  ¦ program use number n; in n = 1; end; end; ¦ program use number n; in set n = 1; end; end;
          a.gcl ¦ { print true&&false }                 ¦ { print true and false }
          a.gcl ¦ { int total; totl := 1 }              ¦ { int total; total := 1 }
          a.gcl ¦ { whle true --> skip end }            ¦ { while true --> skip end }
          a.lc  ¦ { write #; }                          ¦ { write # }
          a.vec ¦ Write 1                               ¦ write 1
          a.vec ¦ write 2 − 1                           ¦ write 2 - 1
          """)
  void repairGivesTheValidProgramThatWasMeant(String file, String wrong, String meant) {
    Outcome outcome = check(file, wrong);
    assertEquals(meant, apply(outcome.diagnostics().get(0).repairs().get(0), outcome.source()));
    assertEquals(List.of(), check(file, meant).diagnostics());
  }

  @Test
  void closerOfSeveralLinesGoesUnderItsOpener() {
    Outcome outcome = check("a.vec", "  begin\n    write 1\n");
    assertEquals(
        "  begin\n    write 1\n  end\n",
        apply(outcome.diagnostics().get(0).repairs().get(0), outcome.source()));
  }

  @Test
  void closerThatBelongsFurtherUpIsNotOffered() {
    Outcome outcome = check("a.ty", "program\n  if true then\n    1;\n  2;\nend;\n");
    assertEquals(List.of(), outcome.diagnostics().get(0).repairs());
  }

  @Test
  void repeatedCharacterIsRepairedAtEachOfItsPlaces() {
    Outcome outcome = check("a.vec", "write 3 − 2 − 1");
    assertEquals(
        "write 3 − 2 - 1", apply(outcome.diagnostics().get(1).repairs().get(0), outcome.source()));
  }

  @Test
  void everyRepairInTheSuiteRemovesItsDiagnostic() throws Exception {
    int tried = 0;
    for (TestProgram program : TestProgram.all()) {
      Outcome outcome = check(program.file().toString(), program.text());
      for (Diagnostic error : outcome.diagnostics()) {
        for (Repair repair : error.repairs()) {
          String mended = apply(repair, outcome.source());
          for (Diagnostic left : check(program.file().toString(), mended).diagnostics()) {
            assertTrue(
                !left.message().equals(error.message()) || !left.span().equals(error.span()),
                program.file() + ": " + error.message());
          }
          tried++;
        }
      }
    }
    assertTrue(tried > 50, "too few repairs to show anything: " + tried);
  }

  private static Outcome check(String file, String text) {
    return Job.ofText(file, text).stage(Stage.CHECK).capture("").outcome();
  }

  private static String apply(Repair repair, Source source) {
    return new StringBuilder(source.text())
        .replace(repair.span().start(), repair.span().end(), repair.textIn(source))
        .toString();
  }
}
