package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import trinity.checker.Symbol;
import trinity.core.Source;
import trinity.core.Span;
import trinity.editor.program.Choices;
import trinity.editor.program.Program;
import trinity.editor.program.Renaming;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.pipeline.DeepStack;

/** What the language server still knows of the examples, once they are cut short or damaged. */
@Tag("slow")
class HalfTypedTest {
  @Test
  void everyStartOfAnExampleIsCheckedAndOffersItsNextWord() throws IOException {
    for (TestProgram example : examples()) {
      Program whole = read(example, example.text());
      for (Token token : whole.scan().tokens()) {
        String typed = example.text().substring(0, token.start());
        assertNotNull(read(example, typed).root(), typed);
        Choices choices = Choices.at(whole, token.start());
        Symbol<?> symbol = whole.symbolOf(token);
        if (symbol != null && symbol.declaration().start() != token.start()) {
          assertTrue(
              choices.symbols().stream().anyMatch(choice -> choice.name().equals(symbol.name())),
              typed + "‸" + token.text());
        } else if (token.kind().role() == TokenKind.Role.KEYWORD) {
          assertTrue(choices.keywords().contains(token.text()), typed + "‸" + token.text());
        }
      }
    }
  }

  @Test
  void lostTokenLeavesNearlyEveryOtherNameResolved() throws IOException {
    int names = 0;
    int kept = 0;
    for (TestProgram example : examples()) {
      Program whole = read(example, example.text());
      for (Token lost : whole.scan().tokens()) {
        Program damaged = without(lost, example);
        for (Token name : whole.scan().tokens()) {
          Symbol<?> symbol = whole.symbolOf(name);
          if (symbol != null && !name.equals(lost) && !symbol.declaration().equals(lost.span())) {
            Symbol<?> found = damaged.symbolOf(name);
            names++;
            kept += found != null && found.declaration().equals(symbol.declaration()) ? 1 : 0;
          }
        }
      }
    }
    assertTrue(kept > 0.99 * names, kept + " of " + names);
  }

  @Test
  void renamingBesideALostSignOrKeywordIsRefusedOrChangesTheSameNames() throws IOException {
    int unchanged = 0;
    for (TestProgram example : examples()) {
      Program whole = read(example, example.text());
      List<Token> tokens = whole.scan().tokens();
      for (Token lost : tokens.stream().filter(token -> whole.symbolOf(token) == null).toList()) {
        Program damaged = without(lost, example);
        for (Token name : tokens) {
          Symbol<?> symbol = damaged.symbolOf(name);
          if (symbol == null || symbol.declaration().start() != name.start()) {
            continue;
          }
          boolean isSame =
              spans(damaged.occurrencesOf(symbol))
                  .equals(spans(whole.occurrencesOf(whole.symbolOf(name))));
          assertTrue(
              isSame || Renaming.objection(damaged, symbol, "quite_new") != null,
              example.name() + ": " + name.text() + " without " + lost.span());
          unchanged += isSame ? 1 : 0;
        }
      }
    }
    assertTrue(unchanged > 1000, "too few renamings to show anything: " + unchanged);
  }

  @Test
  void shuffledTokensAreStillChecked() throws IOException {
    Random random = new Random(1);
    for (TestProgram example : examples()) {
      List<Token> tokens = new ArrayList<>(read(example, example.text()).scan().tokens());
      for (int swaps = 0; swaps < 10 * Run.EFFORT; swaps++) {
        Collections.swap(tokens, random.nextInt(tokens.size()), random.nextInt(tokens.size()));
        String text = tokens.stream().map(Token::text).collect(Collectors.joining(" "));
        Program program = read(example, text);
        assertNotNull(program.root(), text);
        assertNotNull(Choices.at(program, random.nextInt(text.length())), text);
      }
    }
  }

  @Test
  void everyTestProgramIsChecked() throws IOException {
    for (TestProgram program : TestProgram.all()) {
      assertNotNull(DeepStack.call(() -> read(program, program.text())).root(), program.name());
    }
  }

  @Test
  void everySymbolOfTheExamplesCanTakeAFreshName() throws IOException {
    for (TestProgram example : examples()) {
      Program program = read(example, example.text());
      for (Token token : program.scan().tokens()) {
        Symbol<?> symbol = program.symbolOf(token);
        assertEquals(token.kind().name().equals("NAME"), symbol != null, token.text());
        assertNull(symbol == null ? null : Renaming.objection(program, symbol, "quite_new"));
      }
    }
  }

  private static List<TestProgram> examples() throws IOException {
    return TestProgram.under(Run.ROOT.resolve("examples"), file -> "check").stream()
        .filter(example -> example.file().getParent().endsWith("examples"))
        .toList();
  }

  private static List<Span> spans(List<Token> tokens) {
    return tokens.stream().map(Token::span).toList();
  }

  private static Program without(Token lost, TestProgram example) {
    String blanks = " ".repeat(lost.text().length());
    return read(
        example,
        new StringBuilder(example.text()).replace(lost.start(), lost.end(), blanks).toString());
  }

  private static Program read(TestProgram like, String text) {
    return new Program(like.language().definition(), new Source("", text));
  }
}
