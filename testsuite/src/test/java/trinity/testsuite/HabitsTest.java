package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.toolkit.ExitCode;

/** What people bring from other languages is answered with this language's way to say it. */
class HabitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          trinity ~ program use column(2) c; in end; end; ~ expected `col`
          trinity ~ def f() return number begin return 1; end; program end; ~ expected `function`
          trinity ~ program write 1; end; ~ expected `print`
          trinity ~ program print 1 <> 2; end; ~ expected `/=`
          trinity ~ program print 1; printf("x"); end; ~ print "x is
          gcl ~ { boolean b; skip } ~ expected `bool`
          gcl ~ { integer n; skip } ~ expected `int`
          gcl ~ { write 1 } ~ expected `print`
          gcl ~ { bool b; b := not b } ~ expected `!`
          gcl ~ { print 2 ** 3 } ~ no powers
          gcl ~ { printf("x") } ~ print "x is
          lanscii ~ { print <-> } ~ expected `write`
          lanscii ~ { !b | b = 1 != 2 } ~ expected `/=`
          lanscii ~ { !b | b = 1 <> 2 } ~ expected `/=`
          lanscii ~ { !b | b = 1 => 2 } ~ expected `>=`
          lanscii ~ { !b | b = true and b } ~ expected `/\\`
          lanscii ~ { !b | b = true || b } ~ expected `\\/`
          lanscii ~ { %n | n = 2 ** 3 } ~ no powers
          lanscii ~ { for i = 1 } ~ counted loop
          lanscii ~ { !b | b = not true } ~ after its operand
          vectorinox ~ begin vars x: int x := 1 end ~ expected `num`
          vectorinox ~ begin vars v: vector v := {} end ~ expected `vec`
          vectorinox ~ begin vars m: matrix m := {} end ~ expected `mat`
          vectorinox ~ def f() of type num as return 1 write 1 ~ expected `define`
          vectorinox ~ for e in {1} do write e ~ expected `foreach`
          vectorinox ~ write 1 <> 2 ~ expected `!=`
          vectorinox ~ write 1 =< 2 ~ expected `<=`
          vectorinox ~ write true and false ~ expected `&&`
          vectorinox ~ write true or false ~ expected `||`
          vectorinox ~ write not true ~ expected `!`
          vectorinox ~ begin vars x: num x += 1 end ~ write it out
          vectorinox ~ printf("x") ~ write "x is
          """)
  void adviceNamesTheRightForm(String language, String program, String advice) {
    Run run = Run.trinity("--lang=" + language, "-e", program);
    assertEquals(ExitCode.SYNTAX_ERROR, run.exitCode());
    assertTrue(run.err().contains(advice), run.err());
  }
}
