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

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a.vec ¦ ⏎  begin⏎    write 1⏎                        ¦ ⏎  begin⏎    write 1⏎  end⏎
          a.ty  ¦ program⏎1;⏎2; # two⏎                         ¦ program⏎1;⏎2; # two⏎end;⏎
          a.gcl ¦ {⏎ if true -->⏎  skip⏎ [] false --> skip // no⏎} ¦ {⏎ if true -->⏎  skip⏎ [] false --> skip // no⏎ fi⏎}
          a.ty  ¦ program⏎ if true then⏎  1;⏎ else⏎  2;⏎       ¦ program⏎ if true then⏎  1;⏎ else⏎  2;⏎ end;⏎
          a.lc  ¦ {⏎ write # {- one⏎ two -}⏎                   ¦ {⏎ write #⏎} {- one⏎ two -}⏎
          """)
  void closerOfSeveralLinesGoesUnderItsOpener(String file, String wrong, String meant) {
    Outcome outcome = check(file, wrong.replace('⏎', '\n'));
    assertEquals(
        meant.replace('⏎', '\n'),
        apply(outcome.diagnostics().get(0).repairs().get(0), outcome.source()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a.ty  ¦ program⏎  if true then⏎    1;⏎  2;⏎end;⏎
          a.ty  ¦ program⏎  if true then⏎    1;⏎  2;⏎
          a.gcl ¦ {⏎  while true -->⏎    skip;⏎  print 1⏎}
          a.gcl ¦ {⏎  if true -->⏎    skip;⏎  print 1⏎}
          a.lc  ¦ {⏎  [ true |⏎    write #;⏎  write #⏎}
          a.gcl ¦ { print 1 =< 2 }
          a.gcl ¦ { print 1 => 2 }
          a.gcl ¦ { print 1 === 2 }
          a.gcl ¦ { int a; a : = 2 }
          a.ty  ¦ program print 1 !== 2; end;
          a.ty  ¦ program print 5!; end;
          a.ty  ¦ program print (n - 1) !; end;
          a.ty  ¦ program print v[1]!; end;
          a.ty  ¦ program print m'!; end;
          """)
  void changeThatWouldNotGiveWhatWasMeantIsNotOffered(String file, String wrong) {
    assertEquals(List.of(), check(file, wrong.replace('⏎', '\n')).diagnostics().get(0).repairs());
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
