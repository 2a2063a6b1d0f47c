package trinity.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.Diagnostic;

class LanguageFileTest {
  private static final String CALC =
      """
      name = "calc"
      comments = ['#[^\\n]*']
      grammar = '''
      %left "+"
      program : line+ => Program
      line : "let" Id "=" sum ("else" sum)? ";" => Let
           | "say" words ";" => Say
      words : Text words | ε
      sum : sum "+" sum => Add | "(" sum ")" | Id | Num | "nil" => Nil
      '''
      [tokens]
      Id = { pattern = '[a-z]+', role = "name" }
      Num = { pattern = '[0-9]+', role = "number", max = 99 }
      Text = { pattern = '"[^"]*"', role = "string" }
      Let = "let"
      Else = "else"
      Say = "say"
      Nil = "nil"
      Is = "="
      End = ";"
      Plus = "+"
      Open = "("
      Close = ")"
      Spare = "spare"
      """;

  private static String show(String file, Stage stage, Format format, String program)
      throws Exception {
    Transcript transcript =
        Job.ofText("a", program)
            .language(LanguageFile.ofText("calc.toml", file))
            .stage(stage)
            .format(format)
            .capture("");
    return transcript.output() + transcript.errors();
  }

  @Test
  void theLongestMatchWinsAndThenAFixedSpelling() throws Exception {
    assertEquals(
        "Let 1 1\nId(letter) 1 5\nNum(7) 2 1\nId(x) 2 2\n",
        show(CALC, Stage.LEX, Format.COURSE, "let letter # let\n7x"));
  }

  @Test
  void aLabelMakesANodeAndOtherRulesHandTheirsOn() throws Exception {
    assertEquals(
        """
        1:1   Program
        1:1   ├─ Let
        1:5   │  ├─ Id: Id a
        1:9   │  ├─ sum: Add +
        1:9   │  │  ├─ left: Num 1
        1:14  │  │  └─ right: Nil nil
        1:24  │  └─ else: Id b
        1:27  └─ Say
        1:31     ├─ Text "x"
        1:35     └─ Text "y"
        """,
        show(CALC, Stage.PARSE, Format.TEXT, "let a = 1 + (nil) else b; say \"x\" \"y\";"));
  }

  @Test
  void aSyntaxErrorNamesExactlyWhatCouldFollow() throws Exception {
    assertTrue(
        show(CALC, Stage.PARSE, Format.TEXT, "let a = 1 spare")
            .startsWith("error[E0201]: expected `else`, `;` or `+`, found `spare`"));
    assertTrue(show(CALC, Stage.PARSE, Format.TEXT, "let a = (1").contains("inside this `(`"));
    assertTrue(show(CALC, Stage.PARSE, Format.TEXT, "lett a = 1;").contains("did you mean `let`?"));
  }

  @Test
  void theCourseHasItsOwnForms() throws Exception {
    String file =
        CALC
            + """
        [course]
        token = "<{kind}>"
        string = "[{inside}]"
        separator = ", "
        node = "{kind}@{line}"
        indent = "."
        unlisted = ["Say"]
        unexpected-character = "{text}? {line}/{column}"
        unexpected-end = "more!"
        """;
    assertEquals("<Say>, [$1 {kind}]\n", show(file, Stage.LEX, Format.COURSE, "say \"$1 {kind}\""));
    assertEquals(
        "Program@1\n.Let@2\n..Id: a\n..Num: 1\n",
        show(file, Stage.PARSE, Format.COURSE, "say;\nlet a = 1;"));
    assertEquals(
        "😀? 1/1\nError: this number is larger than 99 at line 1, column 3\n",
        show(file, Stage.LEX, Format.COURSE, "😀 100 099"));
    assertEquals("more!\n", show(file, Stage.PARSE, Format.COURSE, "say"));
  }

  @Test
  void aLineEndCanBeAToken() throws Exception {
    String file =
        "name = 'n'\ngrammar = 'p : (N \"\\n\")+'\n[tokens]\nN = { pattern = '[0-9]+', role = 'number' }\nNL = \"\\n\"\n";
    assertEquals("p\n  N: 1\n  N: 2\n", show(file, Stage.PARSE, Format.COURSE, "1 \n 2\n"));
  }

  @Test
  void typesAndDeclarationsAreFreelyWordedButNotWhatHoldsInstructions() throws Exception {
    String rules =
        "line : sort Id+ \";\" => Declare | sort Id \"(\" line* \")\" => Function | \"say\" \"nil\" => Say\n"
            + "sort : \"int\" => Int | \"spare\" => Spare\n";
    LanguageFile language =
        LanguageFile.ofText(
            "a.toml", CALC.replaceAll("(?s)line : .*Nil\n(?=''')", rules) + "Int = \"int\"\n");
    assertEquals(
        List.of("Declare", "Int", "Spare"),
        Stream.of("Program", "Declare", "Function", "Say", "Int", "Spare")
            .filter(language.definition()::isFreelyWorded)
            .toList());
  }

  @Test
  void aChoiceOfWordsIsFreelyWordedUnlessItIsAListOfInstructions() throws Exception {
    String rules =
        "line : \"say\" way act+ => Say\nway : \"nil\" => Up | \"else\" => Down\nact : \"let\" => Go | \"spare\" => Stop\n";
    LanguageFile language =
        LanguageFile.ofText("a.toml", CALC.replaceAll("(?s)line : .*Nil\n(?=''')", rules));
    assertEquals(
        List.of("Up", "Down"),
        Stream.of("Say", "Up", "Down", "Go", "Stop")
            .filter(language.definition()::isFreelyWorded)
            .toList());
  }

  @Test
  void aFileFromWindowsIsReadAlike() throws Exception {
    assertEquals("Say 1 1\n", show(CALC.replace("\n", "\r\n"), Stage.LEX, Format.COURSE, "say"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
      name = "calc"     ¦ nme = "calc"       ¦  1 ¦ there is no key `nme`
      name = "calc"     ¦ name = "../x"      ¦  1 ¦ a language's name
      name = "calc"     ¦ blanks = " "       ¦  1 ¦ a line end is neither
      name = "calc"     ¦ name = 3           ¦  1 ¦ `name` must be a string
      name = "calc"     ¦ name = "calc       ¦  1 ¦ this is not valid TOML
      [^\\n]*']         ¦ [^\\n*']           ¦  2 ¦ `[`
      %left "+"         ¦ ´´                 ¦  9 ¦ conflict
      %left "+"         ¦ %left "+" "-"      ¦  4 ¦ no token is spelt `-`
      line+ =>          ¦ line + =>          ¦  5 ¦ `+` means nothing here
      line+ =>          ¦ lines+ =>          ¦  5 ¦ `lines` has no rule
      "say" words       ¦ "say"              ¦  8 ¦ `words` is part of no sentence
      Text words | ε    ¦ Text words         ¦  8 ¦ `words` derives no sentence
      sum => Add        ¦ sum %prec UP => A  ¦  9 ¦ `%prec UP` needs
      '[a-z]+'          ¦ '[a-z]*'           ¦ 12 ¦ this matches the empty text
      '[a-z]+'          ¦ '[a-z0-9]+'        ¦ 13 ¦ `Num` can never match
      "number"          ¦ "integer"          ¦ 13 ¦ `role` is
      Spare = "spare"   ¦ Spare = "let"      ¦ 24 ¦ `Spare` can never match
      , role = "name"   ¦ ´´                 ¦ 12 ¦ `Id` matches many texts
      Spare = "spare"   ¦ Spare = '[A-Z]+'   ¦ 24 ¦ looks like a pattern
      Spare = "spare"   ¦ EOF = "spare"      ¦ 24 ¦ `EOF` cannot name a token
      Spare = "spare"   ¦ extensions = []    ¦ 24 ¦ `extensions` is under `[tokens]`
      """)
  void aMistakeIsADiagnosticAtItsLine(String right, String wrong, int line, String message) {
    LanguageFile.Mistake mistake =
        assertThrows(
            LanguageFile.Mistake.class,
            () -> LanguageFile.ofText("calc.toml", CALC.replace(right, wrong)));
    Diagnostic error = mistake.outcome().diagnostics().get(0);
    assertTrue(error.message().contains(message), mistake.getMessage());
    assertEquals(line, mistake.outcome().source().line(error.span()), mistake.getMessage());
  }
}
